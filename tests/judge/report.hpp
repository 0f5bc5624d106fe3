// Step 5: prints the verdicts.
#pragma once

#include "../../common/tools/support/terminal.hpp"
#include "crash_reports.hpp"
#include "tally.hpp"

#include <cstdio>
#include <utility>

namespace judge {

// Indented, cut short, and with control characters escaped: a program's output must not steer the
// terminal.
inline std::string as_block(const std::string& text, std::size_t most_lines, int indent = 4) {
    const std::vector<std::string> lines = split(text, '\n');
    const std::size_t widest = 200;
    std::string block;
    for (std::size_t i = 0; i < std::min(lines.size(), most_lines + 1); ++i) {
        std::string line = i < most_lines ? lines[i] : "...";
        if (line.size() > widest) line.replace(widest / 2, line.size() - widest, " ... ");
        block.append(indent, ' ');
        for (const char c : line) block += c & 0x80 ? std::string{c} : visible(c);
        block += '\n';
    }
    return block;
}

inline std::string start_of(const std::string& output) {
    return as_block(output.empty() ? "(nothing)" : output.substr(0, 240), 3);
}

inline void print_block(const std::string& text, std::size_t most_lines = 40, int indent = 4) {
    std::fputs(as_block(text, most_lines, indent).c_str(), stdout);
}

// Sentences are broken between words. A line that starts with a space quotes something, and is cut.
inline void print_sentences(const std::string& text) {
    for (const std::string& line : split(text, '\n'))
        print_block(!starts_with(line, " ") ? wrapped(line, 76)
                    : line.size() > 76      ? line.substr(0, 73) + "..."
                                            : line);
}

inline void print_field(std::string label, const std::string& text) {
    for (const std::string& sentence : split(text, '\n'))
        for (const std::string& line : split(wrapped(sentence, 70), '\n'))
            std::printf("%-8s  %s\n", std::exchange(label, "").c_str(), line.c_str());
}

inline void print_next(const std::string& what, const std::string& command) {
    std::printf("\nNext, %s:\n    %s\n", what.c_str(), command.c_str());
}

// The start of a crash's report and its last line, or else the last lines.
inline void print_errors(const std::string& errors, std::size_t most_lines) {
    if (errors.empty()) return;
    std::size_t from = report_start(errors);
    if (from == std::string::npos) {
        from = errors.size();
        for (std::size_t lines = 0; lines < most_lines && from > 0; ++lines)
            from = comparing::line_start(errors, from - 1);
    }
    std::printf("standard error%s:\n", from > 0 ? ", without its start" : "");
    const std::vector<std::string> lines = split(errors.substr(from), '\n');
    print_block(errors.substr(from), most_lines);
    if (lines.size() > most_lines) print_block(lines.back());
}

inline std::string colored(Verdict verdict, std::size_t width = 0) {
    std::string name = name_of(verdict);
    name.resize(std::max(name.size(), width), ' ');
    return good_or_bad(verdict == Verdict::AC, name);
}

inline void print_row(Verdict verdict, double seconds, long kilobytes, const std::string& what) {
    std::printf("%s %5.2f s %6.1f MB  %s\n", colored(verdict, 3).c_str(), seconds,
                static_cast<double>(kilobytes) / 1024, what.c_str());
}

inline void print_row(const Outcome& outcome) {
    const Result& result = outcome.result;
    print_row(result.verdict(), result.run.seconds, result.run.kilobytes,
              result.accepted() ? outcome.test.name() : outcome.test.name_with_answer());
    // An output that passed may have words from the checker.
    if (result.accepted() || result.reason == Reason::no_answer)
        print_block(result.description(), 2);
}

// A space that is a letter is made visible. An input that would not fit the screen is only named.
inline void print_input(const gen::File& file, const fs::path& path) {
    const std::string& input = file.input;
    const bool has_spaces =
        std::any_of(file.cases.begin(), file.cases.end(),
                    [](const gen::Case& one) { return contains(one.text + one.pattern, " "); });
    if (input.size() > 400 || copies(input, "\n") > 10 || is_utf16(input))
        print_block("(" + std::to_string(input.size()) + " bytes, in " + path.string() + ')');
    else if (has_spaces)
        print_block(replaced(input, " ", "\u2423") + "(\u2423 is a space)");
    else
        print_block(input);
}

// The input, and what went wrong. With the sanitizers, more of standard error is shown.
inline void print_failure(const Settings& settings, const Outcome& failure) {
    const Result& result = failure.result;
    print_input(failure.file, failure.test.files.input);
    const auto print_start = [](const char* label, const std::string& text) {
        std::printf("%s\n%s", label, start_of(text).c_str());
    };
    if (result.checker_said_no()) {
        print_start("it printed:", result.run.output);
        print_start("the answer:", failure.file.output);
    }
    print_block(result.description(), 40, 0);
    if (!result.ran_to_its_end() && !result.run.output.empty())
        print_start("it had printed:", result.run.output);
    print_errors(result.run.errors, settings.relaxed ? 25 : 4);
}

inline std::string repeat_command(const Subject& subject, const TestCase& test) {
    return subject.command("judge") + " DATA=" + shell_word(test.files.input);
}

inline void print_not_judged(const std::vector<fs::path>& files, const char* reason) {
    std::string names;
    for (const fs::path& file : files)
        names += file.string() + (is_archive(file) ? " (an archive: unpack it first)\n" : "\n");
    if (!files.empty()) std::printf("Not judged, because %s:\n", reason);
    print_block(names, 8);
}
inline void print_left_out(const std::vector<fs::path>& files) {
    print_not_judged(files, "these files belong to no case");
}
inline void print_misplaced(const std::vector<fs::path>& files) {
    print_not_judged(files, "a case belongs in testdata/<name>/, with a name from make list");
}

inline std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

inline void print_heading(const Subject& subject) {
    std::printf("Judged:   %s\n", subject.title.c_str());
    if (!subject.settings.checker.empty())
        print_field("Rules:", subject.settings.checker + " checks the output.");
    else if (!subject.has_problem())
        print_field("Rules:", "output is compared by tokens: the words must be the same, but not "
                              "the spaces or line ends.");
    print_field(good_or_bad(false, "Warning:"), subject.warning);
}

inline void print_limits(const Subject& subject) {
    const Target& target = subject.choice.target;
    std::string note = target.own_limit_note();
    if (!note.empty() && !subject.has_problem())
        note = "* our own limit. TIME= in seconds and MEMORY= in MB set your own";
    print_field("Limits:", target.limits() + subject.who.allowance +
                               (subject.settings.relaxed ? "; relaxed for this build" : "") + '\n' +
                               note);
}

inline void print_extremes(const Tally& tally, const Subject& subject) {
    if (tally.kilobytes <= 0) return; // nothing ran
    std::printf("Slowest:  %.2f s, %s\nHeaviest: %.1f MB, %s\n", tally.seconds,
                tally.slowest.c_str(), static_cast<double>(tally.kilobytes) / 1024,
                tally.heaviest.c_str());
    print_limits(subject);
}

} // namespace judge
