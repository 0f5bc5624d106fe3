// Looks for a failing input with the user's own GEN and BRUTE. We do not know the format, so we
// cannot shrink an input. We look for a shorter one instead.
#pragma once

#include "../languages/helpers.hpp"
#include "stress.hpp"

namespace judge {

// GEN is a path, and then any arguments. A path may have spaces, so we take the longest start that
// names a file.
inline std::string file_of_generator(const std::string& typed) {
    std::error_code missing;
    for (std::size_t end = typed.size(); end > 0 && end != std::string::npos;
         end = typed.rfind(' ', end - 1))
        if (fs::is_regular_file(typed.substr(0, end), missing)) return typed.substr(0, end);
    return typed;
}

class OwnGenerator {
public:
    explicit OwnGenerator(const Subject& subject) : subject_(subject) {}

    StressOutcome search(std::uint64_t first_seed) {
        // After so many repeats in a row, a generator has given all that it has.
        const std::size_t most_seeds = 1000, most_repeats = 100;
        const int seconds_for_a_shorter = 3;
        Waiting waiting("Looking for an input that fails");
        Deadline deadline(stress_seconds(settings_));
        for (std::size_t repeats = 0;
             outcome_.files < most_seeds && repeats < most_repeats && !deadline.passed();) {
            waiting.progress(counted(outcome_.files, "seed"));
            const std::uint64_t seed = first_seed + outcome_.files++;
            const std::string input = input_for(seed);
            const bool is_new = seeds_.emplace(fingerprint(input), seed).second,
                       had_failed = outcome_.failure.has_value();
            repeats = is_new ? 0 : repeats + 1;
            if (is_new) attempt({{}, input, ""}, seed);
            if (!had_failed && outcome_.failure) deadline = Deadline(seconds_for_a_shorter);
        }
        outcome_.out_of_time = !outcome_.failure && deadline.passed();
        outcome_.cases = seeds_.size();
        check_the_inputs();
        check_the_answers();
        return outcome_;
    }

private:
    static std::string on(std::uint64_t seed) { return "on seed " + std::to_string(seed); }

    std::string input_for(std::uint64_t seed) const {
        const Command more = words(settings_.generator.substr(file_.size()));
        return generator_.run(Command{std::to_string(seed)} + more, "", on(seed)).output;
    }

    void attempt(gen::File file, std::uint64_t seed) {
        const bool useful =
            !outcome_.failure || file.input.size() < outcome_.failure->file.input.size();
        if (!useful && !has_no_answers()) return;
        file.output = brute_.run({}, file.input, on(seed)).output;
        answers_.insert(fingerprint(trimmed(file.output)));
        if (!useful) return;
        const Result result = judge_file(subject_.who, file);
        // A checker may need no answer.
        if (subject_.who.checker) answers_.insert(fingerprint(trimmed(result.run.output)));
        if (result.accepted()) return;
        outcome_.failure = {{}, result, file};
        outcome_.failure->test.seed = seed;
        outcome_.failures.add(*outcome_.failure, nullptr);
    }

    // Some seeds that gave different inputs are tried again, in a row. A generator that starts from
    // the clock cannot give each of them its old input, whatever the time is.
    bool follows_its_seed() const {
        const auto end = std::next(seeds_.begin(), seeds_.size() < 5 ? seeds_.size() : 5);
        return std::all_of(seeds_.begin(), end, [&](const auto& tried) {
            return fingerprint(input_for(tried.second)) == tried.first;
        });
    }

    // One that does not follow its seed is still of use, if most of its inputs are new.
    void check_the_inputs() {
        const bool alike = seeds_.size() == 1 && outcome_.files > 1;
        if (!alike && follows_its_seed()) return;
        const std::string advice = "It gets the seed as its first argument. Start its random "
                                   "numbers from that, and not from the clock.",
                          seen = alike ? "printed the same input for every seed"
                                       : "printed two different inputs for one seed";
        if (!outcome_.failure && 2 * seeds_.size() <= outcome_.files)
            throw generator_.failure(seen, counted(outcome_.files, "seed") + " gave only " +
                                               counted(seeds_.size(), "different input") + ".\n" +
                                               wrapped(advice, 76));
        outcome_.warning = file_ + ' ' + seen + ". " + advice;
    }

    bool has_no_answers() const { return answers_.size() == 1 && answers_.count(fingerprint("")); }

    // Two programs that use files agree on every input.
    void check_the_answers() const {
        const std::string inputs = counted(seeds_.size(), "different input"),
                          advice = "It must use standard input and output, and no files.\n";
        const std::size_t many = 20; // a few inputs may well have the same answer
        if (has_no_answers() && (!outcome_.failure || outcome_.failure->result.ran_to_its_end()))
            throw brute_.failure("printed nothing on " + inputs, advice);
        if (answers_.size() == 1 && seeds_.size() >= many && !outcome_.failure)
            throw brute_.failure("printed the same answer on " + inputs,
                                 advice + "If it does, let GEN make inputs with other answers.");
    }

    const Subject& subject_;
    const Settings& settings_ = subject_.settings;
    const std::string file_ = file_of_generator(settings_.generator);
    const Helper generator_{settings_, "GEN", file_}, brute_{settings_, "BRUTE", settings_.brute};
    std::map<std::uint64_t, std::uint64_t> seeds_; // the first seed of each input, by fingerprint
    std::set<std::uint64_t> answers_;              // their fingerprints
    StressOutcome outcome_;
};

} // namespace judge
