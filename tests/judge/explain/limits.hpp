// Explains a broken limit. A program that is too slow, or prints too much, is stopped while it
// works and asked where it is, as a debugger would do.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "crash.hpp"

#include <cmath>

namespace judge {

// Whether the calls inside the learner's line are those of a thread that waits.
inline bool only_waits(const std::string& calls, const std::string& file) {
    const std::string inner = calls.substr(0, calls.find(file));
    for (const char* sign :
         {"_join", "::join", "futex", "cond_wait", "sleep", "threading.py", "WAITING", "BLOCKED"})
        if (contains(inner, sign)) return true;
    return false;
}

// The learner's lines in what a stopped program said. Java lists all its threads, and the others
// only the one that got the signal. A thread that waits counts only if the whole program slept.
inline Finding place_when_stopped(const Inquiry& q, const std::string& said) {
    const bool in_c = q.is_c_or_cpp(), in_java = q.language() == Language::java;
    const std::string file = in_c      ? fs::path(q.subject.source).filename().string()
                             : in_java ? q.program.name_in_traces
                                       : q.program.name_in_ascii,
                      threads =
                          in_c ? between(said, "AddressSanitizer: ABRT", "SUMMARY")
                               : between(said,
                                         in_java ? "Full thread dump" : "most recent call first",
                                         "\f");
    const auto line_in = [&](const std::string& call) { return line_in_python(call, file); };
    for (const std::string& calls : split(replaced(threads, "\n\n", "\f"), '\f')) {
        const Finding found = in_c      ? finding_in_c(calls, q.subject.source)
                              : in_java ? finding_in_java(calls, file)
                                        : finding_in_calls(calls, line_in);
        if (found.line != 0 &&
            (q.failure.result.reason == Reason::asleep || !only_waits(calls, file)))
            return {found.line, "", found.callers};
        if (!in_java) break;
    }
    return {};
}

// One stop could land in the reading or in the table. So this gives the first line that two stops
// agree on, or else that of the latest stop. Its line is 0 if none names one.
inline Finding place_at_work(const Inquiry& q) {
    if (q.is_command()) return {};
    std::optional<Contestant> who = q.is_c_or_cpp() ? q.with_checks() : q.program.stoppable;
    if (!who) return {};
    if (q.is_c_or_cpp()) who = stopped_by(SIGABRT, 10, *who); // finding the line can take seconds
    const double earliest = std::min(who->limits.seconds, 0.3);
    who = with_room(*who);
    who->limits.keeps_output = q.verdict() != Verdict::OLE;
    const double latest =
        std::clamp(q.failure.result.run.seconds, earliest, is_tiny(q.failure.file) ? 1.0 : 3.0);
    std::vector<Finding> places;
    for (const double part : {1.0, 0.8, 0.6, 0.4}) {
        who->limits.seconds = part * latest;
        const Run run = judge_file(*who, q.failure.file).run;
        if (run.stopped_for == Stop::nothing) continue;
        Finding place = place_when_stopped(q, run.errors);
        for (const Finding& earlier : places)
            if (earlier.line == place.line) return place;
        if (place.line != 0) places.push_back(place);
    }
    return places.empty() ? Finding() : places[0];
}

// A line can print, and also do the real work. So its output must explain half of its time:
// the slowest usual ways to print need a second for about 250,000 numbers.
inline bool is_busy_printing(const Inquiry& q, int line) {
    const Tokens code = tokens_of(source_line(q.subject.source, line));
    const Tokens printers = words("print printf println write cout endl puts putchar fflush flush");
    return q.verdict() == Verdict::TLE &&
           std::find_first_of(code.begin(), code.end(), printers.begin(), printers.end()) !=
               code.end() &&
           words(q.output()).size() > 250000 / 2.0 * std::max(q.failure.result.run.seconds, 0.1);
}

// Where a format gives only the length of its text, a tiny input can be a lot of work.
inline bool is_little_work(const Inquiry& q) {
    const gen::Format* const format = q.format();
    if (!is_tiny(q.failure.file) || !format) return is_tiny(q.failure.file);
    const std::string text(100, format->alphabet[0]);
    return format->write({text, text.substr(0, 1)}).size() >= text.size();
}

// Whether it ends.
inline std::string after_a_longer_run(const Inquiry& q) {
    if (is_little_work(q)) return "It used its whole limit, on this tiny input.";
    Contestant patient = q.subject.who;
    patient.limits.seconds = std::max(3.0, 2 * patient.limits.seconds);
    const Result full = judge_file(patient, q.failure.file);
    if (full.verdict() == Verdict::TLE)
        return "It did not end in " + std::to_string(std::lround(full.run.seconds)) + " s either.";
    const std::string time = in_seconds(full.run.seconds);
    if (const double limit = q.subject.who.limits.seconds; full.run.seconds <= limit)
        return "We ran it again, and it ended after " + time + ". So its time " +
               (full.run.seconds > limit / 2 ? "is close to the limit." : "varies.");
    if (full.accepted()) return "With more time it gives the right answer, after " + time + '.';
    return "With more time it ends after " + time +
           (full.reason == Reason::no_answer ? "." : ", but it fails.");
}

namespace experiments {

const char* const start_of_a_command =
    "A CMD also pays for what its language needs to start. For Java and Python, use SRC=.";

inline Found stopped_at_work(const Inquiry& q) {
    if (q.verdict() != Verdict::TLE && q.verdict() != Verdict::OLE) return {};
    Cause cause;
    Jobs jobs = {[&] { cause.place = place_at_work(q); }};
    if (q.verdict() == Verdict::TLE && q.failure.result.reason != Reason::asleep)
        jobs.emplace_back([&] { cause.seen = after_a_longer_run(q); });
    in_parallel(q.subject.settings, jobs);
    if (cause.place.line == 0) {
        if (cause.seen.empty()) return {};
        if (q.is_command() && is_tiny(q.failure.file)) cause.advice = start_of_a_command;
        return cause;
    }
    cause.seen += " When we stopped it, it was here:";
    if (q.failure.result.reason == Reason::asleep) return cause;
    cause.advice = "Look at how much work that line does, and how often it runs. The bug may be "
                   "somewhere else.";
    if (is_busy_printing(q, cause.place.line))
        cause.advice +=
            " The line where it was also prints, and printing in small pieces is slow. Collect the "
            "answer and print it at once. In C++, do not use endl.";
    return cause;
}

inline Found memory_on_a_tiny_input(const Inquiry& q) {
    if (q.verdict() != Verdict::MLE || !is_tiny(q.failure.file)) return {};
    return Cause{"It is over the memory limit even on this tiny input.",
                 q.is_command() ? start_of_a_command
                                : "Look at the sizes of its arrays, and at loops that add to one."};
}

} // namespace experiments

} // namespace judge
