// A line about a failure whose cause is plain.
#pragma once

#include "../../../common/tools/judges.hpp"
#include "../../../common/tools/support/source_lines.hpp"
#include "../report.hpp"

namespace judge {

inline bool source_mentions(const Subject& subject, const std::string& name) {
    if (subject.source.empty()) return false;
    const std::vector<SourceLine> lines = source_lines(read_file(subject.source));
    return std::any_of(lines.begin(), lines.end(),
                       [&](const SourceLine& line) { return contains(line.code, name); });
}

// The program names the function only if the call was compiled. A sanitizer names it anyway.
inline std::string freopen_hint(const Subject& subject, const Result& result) {
    if (!source_mentions(subject, "freopen") ||
        !contains(read_file(subject.who.command[0]), "freopen") ||
        (relaxed_limits() && !result.run.output.empty()))
        return "";
    const Judge judge = judge_of(subject.choice.target.id);
    return "freopen takes the program away from standard input and output; " +
           (judge.macros.empty()
                ? "remove it, since " + judge.name + " does not define ONLINE_JUDGE"
                : "remove it, or put it under #ifndef ONLINE_JUDGE");
}

// Each flush is a system call, so the time goes to the kernel, and into many lines.
inline bool spent_on_flushes(const Subject& subject, const Result& result) {
    return result.verdict == Verdict::TLE && result.run.kernel_seconds > result.run.seconds / 3 &&
           copies(result.run.output, "\n") > 10000 && source_mentions(subject, "endl");
}

inline std::string hint(const Subject& subject, const Result& result, const std::string& input) {
    if (std::string about_freopen = freopen_hint(subject, result); !about_freopen.empty())
        return about_freopen;
    if (is_utf16(input) && !subject.is_ours())
        return "this input is in UTF-16, which no judge sends; save it as UTF-8";
    if (has_utf8_mark(input) && !subject.is_ours())
        return "this input starts with a byte-order mark, which no judge sends; save it without "
               "one";
    if (spent_on_flushes(subject, result))
        return "the time went into flushes: endl makes one for each line, and '\\n' makes none";
    if (result.verdict == Verdict::TLE && input.size() < 100)
        return "on an input this small, that suggests an endless loop";
    const gen::Format* const format = format_of(subject.choice);
    if (format && format->remark)
        if (std::string remark = format->remark(input, result.run.output); !remark.empty())
            return remark;
    return contains(input, "\r\n") ? "this input's lines end in CRLF, and getline keeps the CR"
                                   : "";
}

inline void print_hint(const Subject& subject, const Result& result, const std::string& input) {
    if (const std::string line = hint(subject, result, input); !line.empty())
        print_block("note: " + line);
}

} // namespace judge
