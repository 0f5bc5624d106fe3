// Causes that lie outside the algorithm: how the input was saved, or how the program reads and
// writes. Each function gives one note, or nothing.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "../languages/program.hpp"
#include "../report.hpp"

namespace judge {

inline bool is_tiny(const Outcome& failure) { return failure.input.size() <= 1000; }

inline Result judge_text(const Contestant& who, const std::string& input,
                         const std::string& expected) {
    const Scratch scratch;
    return judge_input(who, scratch.write("input", input), expected);
}

namespace notes {

inline bool source_has(const Subject& subject, const std::string& name) {
    return !subject.source.empty() && has(tokens_of(read_file(subject.source)), {name});
}

inline bool is_command(const Subject& subject) {
    return !subject.is_ours() && subject.source.empty();
}

// The program names the function only if the call was compiled. A sanitizer names it anyway.
inline std::string on_freopen(const Subject& subject, const Outcome& failure) {
    const std::string& program = subject.who.command[0];
    if (!source_has(subject, "freopen") || !fs::exists(program) ||
        !contains(read_file(program), "freopen") || subject.choice.solution.is_class() ||
        (relaxed_limits() && !failure.result.run.output.empty()))
        return "";
    const Judge judge = judge_of(subject.choice.target.id);
    return "freopen makes the program use files, but the judge uses standard input and output.\n" +
           (judge.has(no_online_judge_macro)
                ? "Remove it. " + judge.name + " does not define ONLINE_JUDGE."
                : "Remove it, or put it under #ifndef ONLINE_JUDGE.");
}

// The driver of a class reads all of these.
inline std::string on_encoding(const Subject& subject, const Outcome& failure) {
    const std::string& input = failure.input;
    if (subject.is_ours() || (subject.choice.solution.is_class() && !is_command(subject)))
        return "";
    if (is_utf16(input)) return "This input is in UTF-16, which no judge sends. Save it as UTF-8.";
    if (has_utf8_mark(input))
        return "This input starts with a byte-order mark, which no judge sends. Save it without "
               "one.";
    if (contains(input, "\xc2\xa0"))
        return "This input has no-break spaces, which no judge sends. They come from copying a web "
               "page.\nType plain spaces in their place.";
    if (contains(input, "\r\n") &&
        judge_text(subject.who, replaced(input, "\r\n", "\n"), failure.expected).accepted())
        return "The lines of this input end in CRLF, and your program keeps the CR. With LF it "
               "passes.";
    return "";
}

inline std::string on_class_by_command(const Subject& subject, const Outcome& failure) {
    if (!is_command(subject) || !subject.choice.solution.is_class() ||
        !failure.result.run.output.empty() || failure.result.verdict == Verdict::TLE)
        return "";
    return "It printed nothing. This judge wants a class, and CMD= does not call one.\nUse SRC= "
           "for "
           "your file. Or let the command read the arguments itself, and print the result.";
}

// Each flush is a system call, so the time goes to the kernel, and into many lines.
inline std::string on_flushes(const Subject& subject, const Outcome& failure) {
    const Run& run = failure.result.run;
    if (failure.result.verdict != Verdict::TLE || run.kernel_seconds <= run.seconds / 3 ||
        copies(run.output, "\n") <= 10000 || !source_has(subject, "endl"))
        return "";
    return "The time went into endl, which sends out each line by itself. Use '\\n'.";
}

// No algorithm needs much for a tiny input. What a command takes there may be its runtime's.
inline std::string on_tiny_input(const Subject& subject, const Outcome& failure) {
    const Verdict verdict = failure.result.verdict;
    if (!is_tiny(failure) || (verdict != Verdict::TLE && verdict != Verdict::MLE)) return "";
    const std::string advice =
        "\nFor Java and Python use SRC=, which does not count what they need to start.";
    if (is_command(subject) && verdict == Verdict::MLE)
        return "The command is over the memory limit even on this tiny input. So the cause is most "
               "likely its runtime: what its language needs to start." +
               advice;
    if (is_command(subject)) {
        Contestant patient = subject.who;
        patient.limits = {patient.limits.seconds + 4};
        const Result again = judge_text(patient, failure.input, failure.expected);
        if (again.ran_to_its_end())
            return "The command takes " + in_seconds(again.run.seconds) +
                   " even on this tiny input. So the cause is most likely its runtime: what its "
                   "language needs to start." +
                   advice;
    }
    if (verdict == Verdict::MLE || contains(failure.result.reason, "asleep")) return "";
    return "The input is tiny, so this is most likely an endless loop.";
}

inline std::string on_format(const Subject& subject, const Outcome& failure) {
    const gen::Format* const format = format_of(subject.choice);
    return format && format->remark ? format->remark(failure.input, failure.result.run.output) : "";
}

} // namespace notes

// One that explains the failure by itself.
inline std::string note_on(const Subject& subject, const Outcome& failure) {
    using namespace notes;
    for (const auto look : {on_freopen, on_encoding, on_class_by_command, on_flushes})
        if (std::string note = look(subject, failure); !note.empty()) return note;
    return "";
}

} // namespace judge
