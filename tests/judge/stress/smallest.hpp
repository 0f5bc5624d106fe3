// Picks the one failure that make judge explains, and makes its input small.
#pragma once

#include "../data/reading.hpp"
#include "stress.hpp"

#include <array>

namespace judge {

inline bool is_on_thue_morse(const Outcome& failure) {
    return failure.result.verdict == Verdict::WA &&
           starts_with(failure.test.recipe.name, "thue-morse");
}

struct Failures {
    std::optional<Outcome> chosen;
    std::map<Verdict, int> counts;
    bool only_on_thue_morse = true;

    void add(Outcome failure, const gen::Format* format) {
        ++counts[failure.result.verdict];
        only_on_thue_morse = only_on_thue_morse && is_on_thue_morse(failure);
        gen::File& file = failure.file;
        if (format && !failure.test.is_generated()) file.cases = cases_in(*format, file.input);
        if (!chosen || effort(failure) < effort(*chosen)) chosen = std::move(failure);
    }

private:
    // A wrong answer comes before a broken limit, and an input that can be shrunk before one that
    // cannot. Of two large inputs that break a limit, the one with less to print tells more.
    static std::array<std::size_t, 5> effort(const Outcome& one) {
        const gen::File& file = one.file;
        const bool over_a_limit = one.result.broke_a_limit(),
                   large = over_a_limit && !is_tiny(file);
        return {one.result.verdict == Verdict::faulty_case, over_a_limit, large, file.cases.empty(),
                large ? file.output.size() : file.input.size()};
    }
};

const int shrinking_seconds = 5;

struct Smallest {
    Outcome failure;
    bool out_of_time;
};

// It keeps the verdict. Nothing if the program does not fail again on the cases as the format
// writes them: then the fault lies in how a file was saved, or in its answer.
inline std::optional<Smallest> smallest_input(const Subject& subject, const Outcome& first) {
    if (first.file.cases.empty() || first.result.broke_a_limit()) return std::nullopt;
    const gen::Format& format = *format_of(subject.choice);
    const Deadline deadline(shrinking_seconds);
    Contestant who = subject.who; // a smaller input that hangs must not use up the time
    who.limits.seconds = std::min(who.limits.seconds, 1 + 2 * first.result.run.seconds);

    std::optional<Outcome> smallest;
    const auto fails = [&](const Shrinker::Cases& cases) {
        const gen::File file = format.file(cases);
        const Result result = judge_file(who, file);
        if (result.verdict != first.result.verdict) return false;
        smallest = {{saved_case(subject.choice, "smallest")}, result, file};
        return true;
    };
    if (!fails(first.file.cases)) return std::nullopt;
    Shrinker(format, first.file.cases, fails, [&] { return deadline.passed(); }).shrink();
    return Smallest{smallest.value_or(first), deadline.passed()};
}

} // namespace judge
