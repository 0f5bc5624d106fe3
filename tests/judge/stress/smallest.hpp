// Picks the one failure that is explained, and makes its input small.
#pragma once

#include "../data/reading.hpp"
#include "../judging.hpp"
#include "../system/waiting.hpp"
#include "shrink.hpp"

#include <array>

namespace judge {

inline bool is_on_thue_morse(const Outcome& failure) {
    return failure.result.verdict() == Verdict::WA &&
           starts_with(failure.test.recipe.name, "thue-morse");
}

struct Failures {
    std::optional<Outcome> chosen;
    std::map<Verdict, int> counts;
    bool only_on_thue_morse = true;

    void add(Outcome failure, const gen::Format* format) {
        ++counts[failure.result.verdict()];
        only_on_thue_morse = only_on_thue_morse && is_on_thue_morse(failure);
        gen::File& file = failure.file;
        if (format && !failure.test.is_generated()) file.cases = cases_in(*format, file.input);
        if (!chosen || effort(failure) < effort(*chosen)) chosen = std::move(failure);
    }

private:
    // A wrong answer comes before a broken limit, and an input that can be shrunk before one that
    // cannot.
    static std::array<std::size_t, 5> effort(const Outcome& one) {
        const bool over_a_limit = one.result.broke_a_limit();
        return {one.result.verdict() == Verdict::faulty_case, over_a_limit,
                over_a_limit && !is_tiny(one.file), one.file.cases.empty(), one.file.input.size()};
    }
};

struct Smallest {
    Outcome failure;
    bool out_of_time;
};

// Each run gets `limit` seconds, and must fail with the same verdict.
inline std::optional<Smallest> shrunk_under(double limit, const Subject& subject, Outcome smallest,
                                            int seconds) {
    const gen::Format& format = *format_of(subject.choice);
    const Deadline deadline(seconds);
    Waiting waiting("Making the input smaller");
    Contestant who = subject.who;
    who.limits.seconds = limit;
    const auto fails = [&](const Shrinker::Cases& cases) {
        const gen::File file = format.file(cases);
        const Result result = judge_file(who, file);
        if (result.verdict() != smallest.result.verdict()) return false;
        smallest = {smallest.test, result, file};
        waiting.progress(std::to_string(file.input.size()) + " bytes");
        return true;
    };
    if (!fails(Shrinker::Cases(smallest.file.cases))) return std::nullopt;
    Shrinker(format, smallest.file.cases, fails, [&] { return deadline.passed(); }).shrink();
    return Smallest{smallest, deadline.passed()};
}

// It tries for about `seconds`. It gives nothing if the size is what broke a limit, or if the
// program does not fail again on the cases as the format writes them.
inline std::optional<Smallest> smallest_input(const Subject& subject, const Outcome& first,
                                              int seconds) {
    const Result& result = first.result;
    if (first.file.cases.empty() || (result.broke_a_limit() && first.file.input.size() > 20000))
        return std::nullopt;
    const double limit = subject.who.limits.seconds;
    if (result.verdict() != Verdict::TLE) // a smaller input that hangs must not use up the time
        return shrunk_under(std::min(limit, 1 + 2 * result.run.seconds), subject, first, seconds);

    // A short limit makes an endless loop quick to shrink, but it can fail a program that is only
    // slow. So the result is run again with time to spare, and there must be time for that.
    Contestant patient = subject.who;
    patient.limits.seconds = 1.5 * limit;
    if (patient.limits.seconds > seconds) return std::nullopt;
    std::optional<Smallest> quick = shrunk_under(0.2 + limit / 20, subject, first, seconds);
    if (quick) quick->failure.result = judge_file(patient, quick->failure.file);
    if (quick && quick->failure.result.verdict() == Verdict::TLE) return quick;
    return shrunk_under(patient.limits.seconds, subject, first, seconds);
}

} // namespace judge
