// Turns the report of a crash into one sentence about the learner's own line.
#pragma once

#include "../languages/building.hpp"
#include "inquiry.hpp"

namespace judge {

struct Finding {
    int line = 0; // 0 if the report names none of the learner's
    std::string sentence;
};

// Where the report of a sanitizer or a runtime starts in standard error, or npos.
inline std::size_t report_start(const std::string& errors) {
    std::size_t first = std::string::npos;
    for (const char* mark : {"runtime error: ", "Sanitizer:", "=================", "In function:",
                             "Error: attempt to", "Assertion ", "terminate called",
                             "libc++abi: ", "Traceback (most", "Exception in thread"})
        first = std::min(first, errors.find(mark));
    return first == std::string::npos ? first : comparing::line_start(errors, first);
}

namespace findings {

inline std::string of_undefined_behaviour(const std::string& error) {
    if (starts_with(error, "signed integer overflow"))
        return "overflow: " + between(error, ": ", " cannot") + " does not fit in " +
               between(error, "type '", "'");
    if (starts_with(error, "index "))
        return "asks for element " + between(error, "index ", " ") + " of an array of size " +
               between(error, "[", "]");
    if (contains(error, "null pointer")) return "uses a null pointer";
    if (contains(error, "division by zero")) return "divides by zero";
    if (contains(error, "insufficient space")) return "goes past the end of an array";
    return error;
}

// libstdc++ breaks its messages into lines, so they are joined first.
inline std::string of_library_check(const std::string& report) {
    std::string text;
    for (const std::string& word : words(report)) text += word + ' ';
    const std::string index = between(text, "out-of-bounds index ", ","),
                      size = between(text, "only holds ", " "),
                      kind = contains(text, "::vector<") ? "vector" : "container";
    if (!index.empty())
        return "asks for element " + index + " of " +
               (size == "0" ? "an empty " + kind : "a " + kind + " of size " + size);
    if (contains(text, "Error: attempt to "))
        return "tries to " + between(text, "attempt to ", ". ");
    if (contains(text, "Assertion '!empty()'")) return "asks for a letter of an empty string";
    if (contains(text, "Assertion '__pos <")) return "asks for a letter outside a string";
    if (contains(text, "Assertion "))
        return "a check fails: " + between(text, "Assertion ", " failed");
    if (contains(text, "throwing an instance of"))
        return "throws " + between(text, "instance of '", "'") + ": " +
               trimmed(between(report, "what():", "\n"));
    return between(report, "libc++abi: ", "\n");
}

inline std::string of_bad_address(const std::string& report) {
    const std::string error = between(report, "ERROR: AddressSanitizer: ", " "),
                      verb = contains(report, "\nWRITE ") ? "writes" : "reads";
    if (error == "stack-overflow") return "runs out of stack: is the recursion endless?";
    if (error == "SEGV") return "uses an address that is not valid: a bad index or pointer";
    if (contains(error, "use-after")) return verb + " memory that is no longer in use";
    if (error == "ABRT") return "stops the program with abort";
    if (!contains(error, "flow")) return error.empty() ? "" : "AddressSanitizer reports " + error;
    const bool before = contains(report, "to the left of") || contains(report, "bytes before") ||
                        contains(report, "underflow");
    const bool after = contains(report, "to the right of") || contains(report, "bytes after") ||
                       contains(report, "overflows this");
    return verb +
           (before == after ? " outside"
            : before        ? " before the start of"
                            : " past the end of") +
           " an array";
}

} // namespace findings

// From the sanitizers and the library's checks. The innermost call comes first in their reports.
inline Finding finding_in_c(const std::string& report, const fs::path& source) {
    using namespace findings;
    Finding finding;
    for (const std::string& line : split(report, '\n'))
        if (finding.line == 0) finding.line = line_named_in(line, source);
    finding.sentence = of_undefined_behaviour(between(report, "runtime error: ", "\n"));
    if (finding.sentence.empty()) finding.sentence = of_library_check(report);
    if (finding.sentence.empty()) finding.sentence = of_bad_address(report);
    return finding;
}

inline Finding finding_in_java(const std::string& report, const std::string& file) {
    return {line_named_in(report, file),
            "throws " + replaced(between(report, "\" ", "\n"), "java.lang.", "")};
}

// The innermost call comes last.
inline Finding finding_in_python(const std::string& report, const fs::path& source) {
    const std::string mark = source.filename().string() + "\", line ";
    const std::size_t at = report.rfind(mark);
    return {at == std::string::npos ? 0 : std::atoi(report.c_str() + at + mark.size()),
            "raises " + split(report, '\n').back()};
}

// With the line itself under it.
inline std::string quoted(const Finding& finding, const std::string& source) {
    const std::vector<std::string> lines = split(read_file(source), '\n');
    if (finding.line < 1 || static_cast<std::size_t>(finding.line) > lines.size())
        return source + ": " + finding.sentence;
    return source + ':' + std::to_string(finding.line) + ": " + finding.sentence + "\n    " +
           replaced(trimmed(lines[finding.line - 1]), "\t", " ");
}

// C and C++ name a line only when built with the sanitizers and the library's checks.
inline Run run_with_checks(const Inquiry& q) try {
    const Scratch folder;
    const std::string sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";
    if (!has_sanitizers(sanitizers, folder / "program")) return {};
    Contestant who = build({q.subject.choice, q.subject.source, folder},
                           sanitizers + " -O0 -g1 -D_GLIBCXX_DEBUG "
                                        "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE")
                         .who;
    who.limits.seconds = q.failure.result.broke_a_limit() ? 1 : 10;
    who.limits.kilobytes = 2L << 20;
    return judge_file(who, q.failure.file).run;
} catch (const CompileError&) {
    return {};
}

namespace experiments {

inline std::string where_it_stops(const Inquiry& q) {
    if (q.is_command() || q.verdict() == Verdict::PE) return "";
    const std::string& source = q.subject.source;
    const Language language = language_of(source);
    const bool reports_itself = language == Language::java || language == Language::python;
    const Run run = reports_itself ? q.failure.result.run : run_with_checks(q);
    if (run.succeeded() || report_start(run.errors) == std::string::npos) return "";
    const std::string report = run.errors.substr(report_start(run.errors));
    // For a missing return, the compiler's warning has the better line.
    if (contains(report, "end of a value-returning")) return "";
    const Finding finding = language == Language::java
                                ? finding_in_java(report, q.program.name_in_traces)
                            : language == Language::python ? finding_in_python(report, source)
                                                           : finding_in_c(report, source);
    if (finding.sentence.empty() || finding.line == 0) return "";
    return (q.verdict() == Verdict::RE ? "The program" : "With extra checks, the program") +
           std::string(" stops at this line. The bug may be earlier.\n") + quoted(finding, source);
}

} // namespace experiments

} // namespace judge
