// Looks for a small input on which a program disagrees with naive.cpp, or for an edition,
// with the oracle of the generated cases.
#pragma once

#include "../generators/small.hpp"
#include "report.hpp"
#include "shrink.hpp"

#include <chrono>

namespace judge {

struct Counterexample {
    std::vector<gen::Case> cases;
    std::string input, expected;
    Result result;
};

struct StressOutcome {
    std::size_t files = 0, cases = 0;
    bool out_of_time = false;
    std::optional<Counterexample> failure;
};

class Stress {
public:
    Stress(Contestant who, const Solution& solution, bool show_progress)
        : who_(std::move(who)), format_(gen::formats().at(solution.name)),
          naive_(solution.name == solution.problem ? build_folder() / "naive" / solution.name : ""),
          show_progress_(show_progress) {}

    // The count of files is fixed, so that a seed always gives the same run. The clock only
    // rescues the user from a program that is slow on every input.
    StressOutcome search(std::uint64_t seed) {
        const std::size_t files = 1600, longest = 80;
        gen::Random random(seed);
        StressOutcome outcome;
        start_clock();
        while (outcome.files < files && !outcome.failure && !(outcome.out_of_time = late())) {
            const auto cases =
                gen::small_file(random, format_, 2 + outcome.files * longest / files);
            ++outcome.files;
            outcome.cases += cases.size();
            progress("Tried " + std::to_string(outcome.cases) + " cases");
            const Counterexample tried = attempt(cases);
            if (!tried.result.accepted()) outcome.failure = shrunk(tried);
        }
        progress("");
        return outcome;
    }

private:
    using Clock = std::chrono::steady_clock;

    void start_clock() {
        deadline_ = Clock::now() + std::chrono::seconds(relaxed_limits() ? 60 : 20);
    }
    bool late() const { return Clock::now() > deadline_; }

    void progress(const std::string& text) const {
        if (!show_progress_) return;
        std::printf("\r%-40s\r", text.c_str());
        std::fflush(stdout);
    }

    std::string naive_answer(const fs::path& input) const {
        if (!Child({naive_}, input, scratch_ / "expected").succeeds())
            throw std::runtime_error("naive.cpp failed");
        return read_file(scratch_ / "expected");
    }

    Counterexample attempt(const std::vector<gen::Case>& cases) const {
        const std::string input = format_.input(cases);
        const fs::path file = scratch_.write("input", input);
        const std::string expected = naive_.empty() ? format_.output(cases) : naive_answer(file);
        return {cases, input, expected, judge_input(who_, file, expected)};
    }

    Counterexample shrunk(Counterexample smallest) {
        // On inputs this small, a fifth of a second already tells an endless loop.
        if (smallest.result.verdict == "TLE") who_.limits.seconds = 0.2;
        start_clock();
        Shrinker(format_, smallest.cases, [&](const std::vector<gen::Case>& cases) {
            if (late()) return false;
            progress("Shrinking: " + std::to_string(smallest.input.size()) + " bytes");
            const Counterexample tried = attempt(cases);
            if (!tried.result.accepted()) smallest = tried;
            return !tried.result.accepted();
        }).shrink();
        return smallest;
    }

    Contestant who_;
    const gen::Format& format_;
    fs::path naive_;
    bool show_progress_;
    Scratch scratch_;
    Clock::time_point deadline_;
};

} // namespace judge
