// Explains a TLE by a longer run, and by inputs that differ from the slow one in one way.
#pragma once

#include "inquiry.hpp"

#include <cmath>

namespace judge {

// What was measured, in seconds. A contrast that did not pass, or was not run, takes for ever.
struct Timings {
    double full = 0; // of the longer run, until it ended or was stopped
    bool ended = false, is_right = false, is_tiny = false;
    std::size_t to_print = 0, printed = 0; // words
    double short_pattern = INFINITY, random = INFINITY;
};

inline std::string describe(const Timings& t, const std::string& advice) {
    const std::string seen =
        !t.ended     ? "It did not end in " + std::to_string(std::lround(t.full)) + " s either."
        : t.is_right ? "With more time it gives the right answer, after " + in_seconds(t.full) + '.'
                     : "With more time it ends after " + in_seconds(t.full) + ", but it fails.";
    if (t.is_tiny && !t.ended)
        return seen + " The input is tiny. So this is an endless loop, or a loop with far too "
                      "many steps.";
    const std::string again = "letters are compared or copied again and again",
                      too_slow = " So " + again + ": the algorithm is too slow.",
                      random = " A random input of the same size takes " + in_seconds(t.random);
    const double far_faster = t.full / 8;
    if (t.short_pattern < far_faster)
        return seen + " The same text with a short pattern takes " + in_seconds(t.short_pattern) +
               '.' + too_slow;
    // The slowest usual ways to print need about a second for this many numbers.
    const bool printed_much = t.to_print >= 250000 && t.printed >= t.to_print / 10;
    if (!printed_much && t.random < far_faster) return seen + random + '.' + too_slow;
    if (printed_much && t.random < t.full / 3)
        return seen + random + ". Only the cases with long answers were slow. So " +
               (t.ended ? "" : again + ", or ") +
               "the time goes into printing. Collect the answer and print it at once; in C++, do "
               "not use endl.";
    return t.is_right ? seen + advice : seen;
}

// The time of the failed cases after `change`. An input of under half the size would show nothing.
template <class Change> double time_of_contrast(const Inquiry& q, double most, Change change) {
    std::vector<gen::Case> cases = q.failure.file.cases;
    for (gen::Case& one : cases) change(one);
    const gen::File file = q.format()->file(cases);
    if (file.input.size() < q.failure.file.input.size() / 2) return INFINITY;
    Contestant who = q.subject.who;
    who.limits.seconds = most;
    const Result result = judge_file(who, file);
    return result.accepted() ? result.run.seconds : INFINITY;
}

inline Timings measure(const Inquiry& q) {
    const gen::File& file = q.failure.file;
    Contestant patient = q.subject.who;
    patient.limits.seconds = std::max(10.0, 2 * patient.limits.seconds);
    const Result full = judge_file(patient, file);
    Timings t = {full.run.seconds, full.verdict != Verdict::TLE, full.accepted(),
                 is_tiny(file),    words(file.output).size(),    words(full.run.output).size()};
    if (t.is_tiny || file.cases.empty()) return t;

    if (q.format()->has_pattern())
        t.short_pattern = time_of_contrast(q, t.full / 8, [](gen::Case& one) {
            one.pattern.resize(std::min<std::size_t>(one.pattern.size(), 3));
        });
    gen::Random random(usual_seed);
    const std::string letters = q.format()->alphabet.substr(0, 26);
    t.random = time_of_contrast(q, t.full / 3, [&](gen::Case& one) {
        for (std::string* part : {&one.text, &one.pattern})
            for (char& letter : *part) letter = letters[random.below(letters.size())];
    });
    return t;
}

namespace experiments {

const char* const start_of_a_command =
    " A CMD also pays for what its language needs to start. For Java and Python, use SRC=.";

inline std::string with_more_time(const Inquiry& q) {
    if (q.verdict() != Verdict::TLE || contains(q.failure.result.reason, "asleep")) return "";
    const bool plain_python =
        language_of(q.subject.source) == Language::python && !contains(q.program.kind, "pypy");
    return describe(measure(q),
                    plain_python
                        ? " If the judge offers PyPy, try PYTHON=pypy3, which runs loops faster."
                    : q.is_command() && is_tiny(q.failure.file) ? start_of_a_command
                                                                : "");
}

inline std::string memory_on_a_tiny_input(const Inquiry& q) {
    if (q.verdict() != Verdict::MLE || !is_tiny(q.failure.file)) return "";
    return std::string("It is over the memory limit even on this tiny input.") +
           (q.is_command() ? start_of_a_command
                           : " Look at the sizes of its arrays, and at loops that add to one.");
}

} // namespace experiments

} // namespace judge
