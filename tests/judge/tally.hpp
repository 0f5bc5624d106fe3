// Adds up the verdicts.
#pragma once

#include "judging.hpp"

namespace judge {

struct Tally {
    int passed = 0, failed = 0;
    int remembered = 0; // of those that passed: they did so in an earlier run
    int unchecked = 0;  // of those that failed: they only lack an answer
    double seconds = -1;
    long kilobytes = -1;
    std::string slowest, heaviest;
    Verdict verdict = Verdict::AC; // of the first failure

    int cases() const { return passed + failed; }
    void add(bool good) { ++(good ? passed : failed); }
    void add(const Outcome& outcome) {
        const Run& run = outcome.result.run;
        add(outcome.result.accepted());
        unchecked += outcome.result.reason == Reason::no_answer;
        if (verdict == Verdict::AC) verdict = outcome.result.verdict();
        if (run.seconds > seconds) seconds = run.seconds, slowest = outcome.test.name();
        if (run.kilobytes > kilobytes) kilobytes = run.kilobytes, heaviest = outcome.test.name();
    }
    void add_counts(const Tally& other) {
        passed += other.passed;
        failed += other.failed;
        remembered += other.remembered;
        seconds = std::max(seconds, other.seconds);
        kilobytes = std::max(kilobytes, other.kilobytes);
        if (verdict == Verdict::AC) verdict = other.verdict;
    }

    // Prints the closing line, and returns the exit status.
    int finish() const {
        std::printf("%d passed, %d failed", passed, failed - unchecked);
        if (unchecked > 0) std::printf(", %d not checked", unchecked);
        std::printf("\n");
        return failed == 0 && passed > 0 ? 0 : 1;
    }
};

} // namespace judge
