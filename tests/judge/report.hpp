// Prints verdicts, and adds them up.
#pragma once

#include "../../common/tools/terminal.hpp"
#include "verdict.hpp"

#include <cstdio>

namespace judge {

// Indented, cut short, and with control characters escaped: a program's output must not steer the
// terminal.
inline void print_block(const std::string& text, std::size_t most_lines = 40) {
    const std::vector<std::string> lines = split(text, '\n');
    const std::size_t widest = 200;
    for (std::size_t i = 0; i < std::min(lines.size(), most_lines); ++i) {
        std::string line = lines[i], shown;
        if (line.size() > widest) line.replace(widest / 2, line.size() - widest, " ... ");
        for (const char c : line) shown += c & 0x80 ? std::string{c} : visible(c);
        std::printf("    %s\n", shown.c_str());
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

// The make command for this problem, source and build.
inline std::string make_command(const std::string& target, const std::string& problem,
                                const std::string& source) {
    return "make " + target + " P=" + problem +
           (source.empty() ? "" : " SRC=" + shell_word(source)) +
           (setting("SAN") == "1" ? " SAN=1" : "");
}

struct Tally {
    int passed = 0, failed = 0;
    double seconds = -1;
    long kilobytes = -1;
    std::string slowest, heaviest, first_failure;

    void add(bool good) { ++(good ? passed : failed); }
    void add(const Result& result, const std::string& name) {
        add(result.accepted());
        if (!result.accepted() && first_failure.empty()) first_failure = result.verdict;
        if (result.run.seconds > seconds) seconds = result.run.seconds, slowest = name;
        if (result.run.kilobytes > kilobytes) kilobytes = result.run.kilobytes, heaviest = name;
    }
    void add_counts(const Tally& other) { passed += other.passed, failed += other.failed; }

    // Prints the closing line, and returns the exit status.
    int finish() const {
        std::printf("%d passed, %d failed\n", passed, failed);
        return failed == 0 && passed > 0 ? 0 : 1;
    }
};

enum class Show { every_case, failures };

inline void judge_cases(const Contestant& who, const Cases& cases, const std::string& repeat,
                        Show show, Tally& tally) {
    const int most_detailed = 3,
              most_timeouts = 3; // more of either only makes the user wait or scroll
    int failures = 0, timeouts = 0;
    if (cases.empty()) {
        std::printf("%s no case in testdata/<name> for: %s\n", good_or_bad(false, "?? ").c_str(),
                    repeat.c_str());
        tally.add({"??", "", {}}, "none");
    }
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const Result result = judge_case(who, cases[i]);
        tally.add(result, cases[i].stem().string());
        if (show == Show::every_case || !result.accepted())
            print_row(result.verdict, result.run.seconds, result.run.kilobytes, cases[i].string());
        if (!result.accepted() && ++failures <= most_detailed) {
            print_failure(result);
            std::printf("    repeat: %s DATA=%s\n", repeat.c_str(),
                        shell_word(cases[i].string()).c_str());
        }
        if (result.verdict == "TLE" && ++timeouts == most_timeouts && i + 1 < cases.size()) {
            std::printf("Stopped after %d timeouts, with %zu not run.\n", timeouts,
                        cases.size() - i - 1);
            return;
        }
    }
}

inline std::string judged_file(const Choice& choice, const std::string& source) {
    return source.empty() ? choice.solution.source.string() + " (the project's; SRC= names yours)"
                          : source;
}

inline void print_summary(const Tally& tally, const Choice& choice, const std::string& source) {
    if (tally.kilobytes <= 0) return; // nothing ran
    std::printf("Judged:   %s\n", judged_file(choice, source).c_str());
    std::printf("Slowest:  %.2f s, %s\nHeaviest: %.1f MB, %s\nLimits:   %s", tally.seconds,
                tally.slowest.c_str(), static_cast<double>(tally.kilobytes) / 1024,
                tally.heaviest.c_str(), choice.target.limits().c_str());
    if (relaxed_limits())
        std::printf(", relaxed for this build\n");
    else if (contains(choice.target.limits(), "*"))
        std::printf(" (%s)\n", own_limit_note);
    else
        std::printf(" (%s)\n", choice.target.id.c_str());
}

} // namespace judge
