// Prints verdicts, and adds them up.
#pragma once

#include "../../common/tools/support/terminal.hpp"
#include "verdict.hpp"

#include <cstdio>
#include <map>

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
    if (lines.size() > most_lines) std::printf("    ...\n");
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
    std::printf("    standard error%s:\n", from > 0 ? ", less its start" : "");
    print_block(errors.substr(from), 25);
}

inline void print_row(const std::string& verdict, double seconds, long kilobytes,
                      const std::string& what) {
    std::printf("%s %5.2f s %6.1f MB  %s\n",
                good_or_bad(verdict == "AC", (verdict + ' ').substr(0, 3)).c_str(), seconds,
                static_cast<double>(kilobytes) / 1024, what.c_str());
}

inline void print_failure(const Result& result) {
    print_block(result.reason);
    print_errors(result.run.errors);
}

inline std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

struct Tally {
    int passed = 0, failed = 0;
    double seconds = -1;
    long kilobytes = -1;
    std::string slowest, heaviest, first_failure;
    std::map<std::string, int> verdicts;

    int cases() const { return passed + failed; }
    void add(bool good) { ++(good ? passed : failed); }
    void add(const Result& result, const std::string& name) {
        add(result.accepted());
        ++verdicts[result.verdict];
        if (!result.accepted() && first_failure.empty()) first_failure = result.verdict;
        if (result.run.seconds > seconds) seconds = result.run.seconds, slowest = name;
        if (result.run.kilobytes > kilobytes) kilobytes = result.run.kilobytes, heaviest = name;
    }
    void add_counts(const Tally& other) {
        passed += other.passed;
        failed += other.failed;
        seconds = std::max(seconds, other.seconds);
        kilobytes = std::max(kilobytes, other.kilobytes);
        if (first_failure.empty()) first_failure = other.first_failure;
    }

    // Prints the closing line, and returns the exit status.
    int finish() const {
        std::printf("%d passed, %d failed\n", passed, failed);
        return failed == 0 && passed > 0 ? 0 : 1;
    }
};

inline void print_extremes(const Tally& tally, const Target& target) {
    if (tally.kilobytes <= 0) return; // nothing ran
    std::printf("Slowest:  %.2f s, %s\nHeaviest: %.1f MB, %s\nLimits:   %s", tally.seconds,
                tally.slowest.c_str(), static_cast<double>(tally.kilobytes) / 1024,
                tally.heaviest.c_str(), target.limits().c_str());
    if (relaxed_limits())
        std::printf(", relaxed for this build\n");
    else
        std::printf(" (%s)\n", contains(target.limits(), "*") ? own_limit_note : target.id.c_str());
}

} // namespace judge
