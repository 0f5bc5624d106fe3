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

// For each failure, the right answer and then what the program printed.
using WrongOutputs = std::set<std::pair<std::string, std::string>>;

struct Failures {
    std::optional<Outcome> chosen;
    std::map<Verdict, int> counts;
    bool only_on_thue_morse = true;
    WrongOutputs outputs;

    void add(Outcome failure, const gen::Format* format) {
        ++counts[failure.result.verdict()];
        only_on_thue_morse = only_on_thue_morse && is_on_thue_morse(failure);
        gen::File& file = failure.file;
        outputs.emplace(file.output, failure.result.run.output);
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

// For a small input on which the program may never end, if such runs have ended in `seconds`.
inline Contestant hurried(Contestant who, double seconds) {
    who.limits.seconds = std::min(who.limits.seconds, 0.02 + 3 * seconds);
    return who;
}

// Each run gets at most `limit` seconds, and must fail with the same verdict.
inline std::optional<Smallest> shrunk_under(double limit, const Subject& subject, Outcome smallest,
                                            int seconds, WrongOutputs& outputs) {
    const gen::Format& format = *format_of(subject.choice);
    const Deadline deadline(seconds);
    Waiting waiting("Making the input smaller");
    Contestant who = subject.who;
    who.limits.seconds = limit;
    const Verdict verdict = smallest.result.verdict();
    const bool in_a_hurry = verdict == Verdict::TLE && limit < subject.who.limits.seconds;
    double slowest = -1; // of the runs that have ended
    const auto fails = [&](const Shrinker::Cases& cases) {
        const gen::File file = format.file(cases);
        const Result result =
            judge_file(in_a_hurry && slowest >= 0 ? hurried(who, slowest) : who, file);
        if (result.ran_to_its_end()) slowest = std::max(slowest, result.run.seconds);
        if (result.verdict() != verdict) return false;
        outputs.emplace(file.output, result.run.output);
        smallest = {smallest.test, result, file};
        waiting.progress(std::to_string(file.input.size()) + " bytes");
        return true;
    };
    if (!fails(Shrinker::Cases(smallest.file.cases))) return std::nullopt;
    Shrinker(format, smallest.file.cases, fails, [&] { return deadline.passed(); }).shrink();
    return Smallest{smallest, deadline.passed()};
}

// It tries for about `seconds`, and adds the failures that it meets to `outputs`. It gives nothing
// if the size is what broke a limit, or if the program does not fail again on the cases as the
// format writes them.
inline std::optional<Smallest> smallest_input(const Subject& subject, const Outcome& first,
                                              int seconds, WrongOutputs& outputs) {
    const Result& result = first.result;
    if (first.file.cases.empty() || (result.broke_a_limit() && first.file.input.size() > 20000))
        return std::nullopt;
    const auto under = [&](double limit) {
        return shrunk_under(limit, subject, first, seconds, outputs);
    };
    const double limit = subject.who.limits.seconds;
    if (result.verdict() != Verdict::TLE) // a smaller input that hangs must not use up the time
        return under(std::min(limit, 1 + 2 * result.run.seconds));

    // A short limit makes an endless loop quick to shrink, but it can fail a program that is only
    // slow. So the result is run again with the real limit. A slow program is shrunk with time to
    // spare, so that its input fails every time. There must be time for that.
    const double with_time_to_spare = 1.5 * limit;
    if (with_time_to_spare > seconds) return std::nullopt;
    std::optional<Smallest> quick = under(std::min(limit / 4, 0.3));
    if (quick) quick->failure.result = judge_file(subject.who, quick->failure.file);
    if (quick && quick->failure.result.verdict() == Verdict::TLE) return quick;
    return under(with_time_to_spare);
}

} // namespace judge
