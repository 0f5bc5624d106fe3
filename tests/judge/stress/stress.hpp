// Looks for an input on which a program is wrong. Small ones are checked against naive.cpp if the
// program is a problem's, and all others against the format's oracle.
#pragma once

#include "smallest.hpp"

namespace judge {

// What each stage of make stress may take. It rescues the user from a program that is slow.
inline int stress_seconds(const Settings& settings) { return settings.relaxed ? 60 : 20; }

// On a slow machine, time could end a search before it has tested anything.
const std::size_t fewest_tries = 100;

// It gets each input that was judged, with words that name it.
using Review = std::function<void(const Outcome&, const std::string& name)>;

struct StressOutcome {
    std::size_t files = 0, cases = 0;
    bool out_of_time = false;
    std::optional<Outcome> failure;
    Failures failures; // that one, and any before it
    std::string warning;
};

class Stress {
public:
    explicit Stress(const Subject& subject, Review review = {})
        : subject_(subject), review_(std::move(review)) {}

    // The count of files is fixed, so that a seed always gives the same run.
    StressOutcome search(std::uint64_t seed) {
        const gen::Format& format = *format_of(subject_.choice);
        const std::size_t small_files = 1600, longest = 80;
        gen::Random random(seed);
        const Deadline for_small(stress_seconds(subject_.settings));
        for (std::size_t i = 0; i < small_files && goes_on(for_small); ++i)
            attempt(format.file(gen::small_file(random, format, 2 + i * longest / small_files)));
        if (outcome_.failure) return outcome_;
        const Deadline for_large(stress_seconds(subject_.settings));
        for (const TestCase& one : generated_cases(subject_.choice, seed))
            if (goes_on(for_large)) attempt(one.make(), one);
        return outcome_;
    }

private:
    bool goes_on(const Deadline& deadline) {
        if (outcome_.failure) return false;
        const bool late = deadline.passed() && outcome_.files >= fewest_tries;
        outcome_.out_of_time = outcome_.out_of_time || late;
        return !late;
    }

    void attempt(gen::File file, const TestCase& origin = {}) {
        if (file.input.empty()) return;
        ++outcome_.files;
        outcome_.cases += std::max<std::size_t>(file.cases.size(), 1);
        waiting_.progress(std::to_string(outcome_.cases) + " cases");

        const fs::path input = scratch_.write("input", file.input);
        const Solution& solution = subject_.choice.solution;
        const auto is_small = [](const gen::Case& one) {
            return one.text.size() + one.pattern.size() < 400;
        };
        if (!solution.is_edition() && !file.cases.empty() &&
            std::all_of(file.cases.begin(), file.cases.end(), is_small)) {
            const fs::path naive = subject_.settings.build / "naive" / solution.name;
            if (!Child({naive}, input, scratch_ / "expected").succeeds())
                throw std::runtime_error("naive.cpp failed");
            file.output = read_file(scratch_ / "expected");
        }
        Result result = judge_input(subject_.who, input, file.output);
        Outcome one = {origin, std::move(result), std::move(file)};
        if (review_) review_(one, "input " + std::to_string(outcome_.files));
        if (one.result.accepted()) return;
        outcome_.failure = std::move(one);
        outcome_.failures.add(*outcome_.failure, nullptr);
    }

    const Subject& subject_;
    Review review_;
    Waiting waiting_{"Looking for an input that fails"};
    Scratch scratch_;
    StressOutcome outcome_;
};

} // namespace judge
