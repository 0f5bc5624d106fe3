// Step 5: prints the verdicts, and adds them up.
#pragma once

#include "../../common/tools/support/terminal.hpp"
#include "judging.hpp"

#include <cstdio>

namespace judge {

// Indented, cut short, and with control characters escaped: a program's output must not steer the
// terminal.
inline void print_block(const std::string& text, std::size_t most_lines = 40, int indent = 4) {
    const std::vector<std::string> lines = split(text, '\n');
    const std::size_t widest = 200;
    for (std::size_t i = 0; i < std::min(lines.size(), most_lines); ++i) {
        std::string line = lines[i], shown;
        if (line.size() > widest) line.replace(widest / 2, line.size() - widest, " ... ");
        for (const char c : line) shown += c & 0x80 ? std::string{c} : visible(c);
        std::printf("%*s%s\n", indent, "", shown.c_str());
    }
    if (lines.size() > most_lines) std::printf("%*s...\n", indent, "");
}

// A sanitizer's report from its first line; otherwise the last lines, where a crash leaves its
// trace.
inline void print_errors(const std::string& errors) {
    if (errors.empty()) return;
    std::size_t from = std::min(
        {errors.find("==ERROR: "), errors.find("runtime error: "), errors.find("Assertion ")});
    if (from == std::string::npos) {
        from = errors.size();
        for (int lines = 0; lines < 10 && from > 0; ++lines)
            from = comparing::line_start(errors, from - 1);
    }
    from = comparing::line_start(errors, from);
    std::printf("    standard error%s:\n", from > 0 ? ", without its start" : "");
    print_block(errors.substr(from), 25, 8);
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
    print_row(result.verdict, result.run.seconds, result.run.kilobytes, outcome.test.name());
}

inline bool fits_the_screen(const std::string& text) {
    return text.size() <= 400 && copies(text, "\n") <= 24;
}

inline void save_case(const fs::path& path, const std::string& input, const std::string& answer) {
    claim(path);
    claim(with_extension(path, ".out"));
    write_file(path, input);
    write_file(with_extension(path, ".out"), answer);
}

// What went wrong, and on which input. A generated case is saved, so that it can be run again.
inline void print_failure(const Outcome& failure) {
    const Result& result = failure.result;
    print_block(result.reason);
    if (result.verdict == Verdict::faulty_case) return;
    if (fits_the_screen(failure.input) && !is_utf16(failure.input)) {
        std::printf("    input:\n");
        print_block(failure.input, 25, 8);
    }
    if (!result.ran_to_its_end() && !result.run.output.empty()) {
        std::printf("    it had printed:\n");
        print_block(result.run.output.substr(0, 2048), 5, 8);
    }
    print_errors(result.run.errors);
    if (failure.test.is_generated())
        save_case(failure.test.files.input, failure.input, failure.expected);
}

inline std::string repeat_command(const Subject& subject, const TestCase& test) {
    return subject.command("judge") + " DATA=" + shell_word(test.files.input);
}

inline void print_left_out(const std::vector<fs::path>& files) {
    std::string names;
    for (const fs::path& file : files)
        names += file.string() + (is_archive(file) ? " (an archive: unpack it first)\n" : "\n");
    if (!files.empty()) std::printf("Not judged, because these files belong to no case:\n");
    print_block(names, 8);
}

inline std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

struct Tally {
    int passed = 0, failed = 0;
    double seconds = -1;
    long kilobytes = -1;
    std::string slowest, heaviest;
    Verdict verdict = Verdict::AC; // of the first failure

    int cases() const { return passed + failed; }
    void add(bool good) { ++(good ? passed : failed); }
    void add(const Outcome& outcome) {
        const Run& run = outcome.result.run;
        add(outcome.result.accepted());
        if (verdict == Verdict::AC) verdict = outcome.result.verdict;
        if (run.seconds > seconds) seconds = run.seconds, slowest = outcome.test.name();
        if (run.kilobytes > kilobytes) kilobytes = run.kilobytes, heaviest = outcome.test.name();
    }
    void add_counts(const Tally& other) {
        passed += other.passed;
        failed += other.failed;
        seconds = std::max(seconds, other.seconds);
        kilobytes = std::max(kilobytes, other.kilobytes);
        if (verdict == Verdict::AC) verdict = other.verdict;
    }

    // Prints the closing line, and returns the exit status.
    int finish() const {
        std::printf("%d passed, %d failed\n", passed, failed);
        return failed == 0 && passed > 0 ? 0 : 1;
    }
};

inline void print_heading(const Subject& subject) {
    std::printf("Judged:   %s\n", subject.title.c_str());
    const std::vector<std::string> lines = split(subject.warning, '\n');
    for (const std::string& line : lines)
        std::printf("%s  %s\n",
                    &line == &lines[0] ? good_or_bad(false, "Warning:").c_str() : "        ",
                    line.c_str());
}

inline void print_extremes(const Tally& tally, const Subject& subject) {
    if (tally.kilobytes <= 0) return; // nothing ran
    const Target& target = subject.choice.target;
    std::printf("Slowest:  %.2f s, %s\nHeaviest: %.1f MB, %s\nLimits:   %s", tally.seconds,
                tally.slowest.c_str(), static_cast<double>(tally.kilobytes) / 1024,
                tally.heaviest.c_str(), target.limits().c_str());
    if (relaxed_limits())
        std::printf(", relaxed for this build");
    else
        std::printf(" (%s)", contains(target.limits(), "*") ? own_limit_note : target.id.c_str());
    std::printf("%s%s\n", subject.allowance.empty() ? "" : "; ", subject.allowance.c_str());
}

} // namespace judge
