// Turns the report of a crash into one sentence about the learner's own line.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "inquiry.hpp"

namespace judge {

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
    if (contains(text, "Assertion failed: (")) // Apple's
        return "a check fails: " + between(text, "Assertion failed: (", "), function ");
    if (contains(text, "Assertion "))
        return "a check fails: " + between(text, "Assertion ", " failed");
    if (contains(text, "assertion ")) // of libc++
        return "a check fails: " + between(report, "failed: ", "\n");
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
    if (error == "ILL" || error == "TRAP") return "a check fails";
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

// The learner's lines in a list of calls that has the innermost first.
template <class Number> Finding finding_in_calls(const std::string& calls, Number number_in) {
    Finding finding;
    for (const std::string& call : split(calls, '\n')) {
        const int line = number_in(call);
        if (finding.line == 0)
            finding.line = line;
        else if (line != 0 && line != finding.line &&
                 !std::count(finding.callers.begin(), finding.callers.end(), line))
            finding.callers.push_back(line);
    }
    return finding;
}

// From the sanitizers and the library's checks. Apple's assert writes ", file a.c, line 5."
// The first list of calls ends at an empty line. Later ones tell where the memory came from.
inline Finding finding_in_c(const std::string& report, const fs::path& source) {
    using namespace findings;
    const std::string calls = report.substr(0, report.find("\n\n", report.find(" #0 ")));
    Finding finding = finding_in_calls(calls, [&](const std::string& call) {
        return line_named_in(replaced(call, ", line ", ":"), source);
    });
    finding.sentence = of_undefined_behaviour(between(report, "runtime error: ", "\n"));
    if (finding.sentence.empty()) finding.sentence = of_library_check(report);
    if (finding.sentence.empty()) finding.sentence = of_bad_address(report);
    return finding;
}

// One of Java's own files may have the name of the learner's, but its class is in such a package.
// Each exception has its own list of calls, and the first list with a line counts.
inline Finding finding_in_java(const std::string& report, const std::string& file) {
    const auto line_in = [&](const std::string& call) {
        const std::string package = between(call, "at ", ".");
        return has({"java", "javax", "jdk", "sun"}, {package}) ? 0 : line_named_in(call, file);
    };
    Finding finding;
    for (const std::string& calls :
         split(replaced(replaced(report, "\nCaused by", "\f"), "\nException in", "\f"), '\f'))
        if (finding.line == 0) finding = finding_in_calls(calls, line_in);
    finding.sentence = "throws " + replaced(between(report, "\" ", "\n"), "java.lang.", "");
    return finding;
}

inline int line_in_python(const std::string& call, const std::string& file) {
    return std::atoi(between(call, "File \"" + file + "\", line ", "\n").c_str());
}

// The last traceback counts, and its innermost call comes last.
inline Finding finding_in_python(const std::string& report, const std::string& file) {
    std::string calls;
    for (const std::string& line : split(report, '\n')) {
        if (starts_with(line, "Traceback (most")) calls.clear();
        calls.insert(0, line + '\n');
    }
    Finding finding = finding_in_calls(
        calls, [&](const std::string& call) { return line_in_python(call, file); });
    finding.sentence = "raises " + split(report, '\n').back();
    return finding;
}

// Nothing if the file has no such line.
inline std::string source_line(const std::string& source, int number) {
    const std::vector<std::string> lines = split(source_text(source), '\n');
    if (number < 1 || static_cast<std::size_t>(number) > lines.size()) return "";
    return replaced(trimmed(lines[number - 1]), "\t", " ");
}

// With the line itself under it.
inline std::string quoted(const Finding& finding, const std::string& source) {
    return source + ':' + std::to_string(finding.line) + ": " + finding.sentence + "\n    " +
           source_line(source, finding.line);
}

// Checks take time and memory.
inline Contestant with_room(Contestant who) {
    who.limits.seconds = std::max(10.0, 2 * who.limits.seconds);
    who.limits.kilobytes = std::max(2L << 20, 2 * who.limits.kilobytes);
    return who;
}

// A run that broke a limit may never end, so it gets little room.
inline Run run_with_room(const Inquiry& q, Contestant who) {
    if (!q.failure.result.broke_a_limit()) return judge_file(with_room(who), q.failure.file).run;
    who.limits.seconds = std::min(who.limits.seconds, 1.0);
    who.limits.kilobytes = 512 << 10;
    return judge_file(who, q.failure.file).run;
}

// The run whose standard error may name a line. Java and Python report their own crashes.
inline Run run_that_reports(const Inquiry& q) {
    if (q.is_c_or_cpp()) {
        const std::optional<Contestant> checked = q.with_checks();
        return checked ? run_with_room(q, *checked) : Run();
    }
    const Result& result = q.failure.result;
    const bool ran_out = result.broke_a_limit() || result.run.signal != 0;
    if (!ran_out || !is_tiny(q.failure.file) || q.program.with_shallow_recursion.empty())
        return result.run;
    Contestant who = q.subject.who;
    who.command = q.program.with_shallow_recursion;
    const Run shallow = run_with_room(q, who);
    return contains(shallow.errors, "\nRecursionError") ? shallow : result.run;
}

namespace experiments {

// It may be asked twice: for a cause, and then for the line of another cause. One run serves both.
inline Found where_it_stops(const Inquiry& q) {
    if (q.is_command() || q.verdict() == Verdict::PE) return {};
    if (!q.reporting_run) q.reporting_run = run_that_reports(q);
    const Run& run = *q.reporting_run;
    const bool crashed = !run.succeeded() || q.subject.who.lost_a_thread(run);
    if (!crashed || report_start(run.errors) == std::string::npos) return {};
    const std::string report = run.errors.substr(report_start(run.errors));
    // For a missing return, the compiler's warning has the better line.
    if (contains(report, "end of a value-returning")) return {};
    // After an OLE, the last write fails. That is our doing.
    if (contains(report, std::strerror(EFBIG))) return {};
    const Finding finding = q.is_c_or_cpp() ? finding_in_c(report, q.subject.source)
                            : q.language() == Language::java
                                ? finding_in_java(report, q.program.name_in_traces)
                                : finding_in_python(report, q.program.name_in_traces);
    if (finding.sentence.empty() || finding.line == 0) return {};
    const bool as_judged = q.verdict() == Verdict::RE || run.errors == q.failure.result.run.errors;
    const std::string old_python = python::note_on_python_2(report);
    return Cause{as_judged ? "The program stops at this line."
                           : "With extra checks, the program stops at this line.",
                 old_python.empty() ? "The bug may be earlier." : old_python, finding};
}

} // namespace experiments

} // namespace judge
