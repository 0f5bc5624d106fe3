// Looks for an input on which a program is wrong, and shrinks it. Small ones are checked against
// naive.cpp if the program is a problem's, and all others against the format's oracle.
#pragma once

#include "../judging.hpp"
#include "../system/waiting.hpp"
#include "shrink.hpp"

#include <chrono>

namespace judge {

class Deadline {
public:
    explicit Deadline(int seconds = 0) : end_(Clock::now() + std::chrono::seconds(seconds)) {}
    bool passed() const { return Clock::now() > end_; }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point end_;
};

struct StressOutcome {
    std::size_t files = 0, cases = 0;
    bool out_of_time = false;
    std::optional<Outcome> failure;
};

class Stress {
public:
    Stress(Contestant who, const Choice& choice)
        : who_(std::move(who)), choice_(choice), format_(*format_of(choice)) {}

    // The count of files is fixed, so that a seed always gives the same run. The clock only
    // rescues the user from a program that is slow on every input.
    StressOutcome search(std::uint64_t seed) {
        const std::size_t small_files = 1600, longest = 80;
        gen::Random random(seed);
        start_clock();
        for (std::size_t i = 0; i < small_files && goes_on(); ++i)
            try_and_shrink(
                format_.file(gen::small_file(random, format_, 2 + i * longest / small_files)));
        if (!outcome_.failure) {
            start_clock();
            for (const TestCase& one : generated_cases(choice_, seed))
                if (goes_on()) try_and_shrink(one.make(), one);
        }
        return outcome_;
    }

private:
    void start_clock() { deadline_ = Deadline(relaxed_limits() ? 60 : 20); }
    bool late() const { return deadline_.passed(); }
    bool goes_on() {
        if (!outcome_.failure && late()) outcome_.out_of_time = true;
        return !outcome_.failure && !late();
    }

    void try_and_shrink(const gen::File& file, const TestCase& origin = {}) {
        if (file.input.empty()) return;
        ++outcome_.files;
        outcome_.cases += std::max<std::size_t>(file.cases.size(), 1);
        waiting_.progress(std::to_string(outcome_.cases) + " cases");
        Outcome tried = attempt(file, who_.limits.seconds);
        if (tried.result.accepted()) {
            if (file.input.size() <= small_input)
                slowest_ = std::max(slowest_, tried.result.run.seconds);
            return;
        }
        tried = shrunk(tried);
        tried.test = origin;
        outcome_.failure = tried;
    }

    Outcome attempt(gen::File file, double seconds) const {
        const fs::path input = scratch_.write("input", file.input);
        const auto is_small = [](const gen::Case& one) {
            return one.text.size() + one.pattern.size() < 400;
        };
        if (!choice_.solution.is_edition() && !file.cases.empty() &&
            std::all_of(file.cases.begin(), file.cases.end(), is_small)) {
            const fs::path naive = build_folder() / "naive" / choice_.solution.name;
            if (!Child({naive}, input, scratch_ / "expected").succeeds())
                throw std::runtime_error("naive.cpp failed");
            file.output = read_file(scratch_ / "expected");
        }
        Contestant who = who_;
        who.limits.seconds = seconds;
        return {{}, judge_input(who, input, file.output), file};
    }

    // A short limit makes an endless loop quick to shrink, but it can fail a program that is only
    // slow. So the result is tried again, with time to spare: it must surely fail under make judge.
    Outcome shrunk(const Outcome& first) {
        const double limit = who_.limits.seconds, to_spare = 1.5 * limit;
        if (!first.result.broke_a_limit()) return shrunk_under(limit, first);
        if (first.file.input.size() > small_input) return first; // its size is the point
        const Outcome quick = shrunk_under(std::min(0.2 + 2 * slowest_, to_spare), first);
        const bool holds = !attempt(quick.file, to_spare).result.accepted();
        return holds ? quick : shrunk_under(to_spare, first);
    }

    Outcome shrunk_under(double seconds, Outcome smallest) {
        start_clock();
        const auto fails = [&](const std::vector<gen::Case>& cases) {
            waiting_.progress("shrinking " + std::to_string(smallest.file.input.size()) + " bytes");
            const Outcome tried = attempt(format_.file(cases), seconds);
            if (!tried.result.accepted()) smallest = tried;
            return !tried.result.accepted();
        };
        Shrinker(format_, smallest.file.cases, fails, [&] { return late(); }).shrink();
        return smallest;
    }

    static const std::size_t small_input = 20000; // bytes

    double slowest_ = 0; // of the small inputs that passed
    Contestant who_;
    Choice choice_;
    const gen::Format& format_;
    Waiting waiting_{"Looking for an input that fails"};
    Scratch scratch_;
    Deadline deadline_;
    StressOutcome outcome_;
};

} // namespace judge
