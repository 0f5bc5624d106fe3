// Looks for a failing input with the user's own GEN and BRUTE. We do not know the format, so we
// cannot shrink an input. We look for a shorter one instead.
#pragma once

#include "../languages/helpers.hpp"
#include "generator_call.hpp"
#include "stress.hpp"

namespace judge {

class OwnGenerator {
public:
    OwnGenerator(const Subject& subject, GeneratorCall call, Review review)
        : subject_(subject), call_(std::move(call)), review_(std::move(review)) {}

    // The later seeds are scattered, since many generators start alike from seeds that lie close
    // together. Each fits an int.
    StressOutcome search(std::uint64_t first_seed) {
        const std::size_t seed_bound = std::size_t{1} << 31;
        const int seconds_for_a_shorter = 3;
        Waiting waiting("Looking for an input that fails");
        Deadline deadline(stress_seconds(settings_));
        gen::Random random(first_seed);
        for (std::uint64_t seed = first_seed % seed_bound; goes_on(deadline);
             seed = random.below(seed_bound)) {
            waiting.progress(counted(outcome_.files++, "seed"));
            const std::string input = input_for(seed);
            const bool is_new = seeds_.emplace(fingerprint(input), seed).second,
                       had_failed = outcome_.failure.has_value();
            repeats_ = is_new ? 0 : repeats_ + 1;
            if (is_new) attempt(input, seed);
            if (!had_failed && outcome_.failure) deadline = Deadline(seconds_for_a_shorter);
        }
        outcome_.out_of_time = !outcome_.failure && deadline.passed();
        outcome_.cases = seeds_.size();
        check_the_inputs();
        check_the_answers();
        return outcome_;
    }

private:
    bool goes_on(const Deadline& deadline) const {
        // After so many repeats in a row, a generator has given all that it has.
        const std::size_t most_seeds = 1000, most_repeats = 100;
        const bool late = deadline.passed() && (outcome_.failure || outcome_.files >= fewest_tries);
        return !late && outcome_.files < most_seeds && repeats_ < most_repeats;
    }

    // What GEN prints, or what BRUTE prints for an input.
    std::string output_of(const Helper& helper, const Command& arguments, const std::string& input,
                          std::uint64_t seed) const {
        const Run run = helper.run(arguments, input);
        const std::string fault = helper.fault_in(run, 0);
        if (fault.empty()) return decoded(run.output).value_or(run.output);
        throw helper.failure(
            "failed on seed " + std::to_string(seed) + " (" + fault + ')',
            run.errors.empty() ? run.output.substr(0, 400) : run.errors,
            input.empty() ? "" : where_its_input_is(settings_, {{}, {}, {{}, input, ""}}));
    }

    std::string input_for(std::uint64_t seed) const {
        return output_of(generator_, call_.with(seed), "", seed);
    }

    void attempt(const std::string& input, std::uint64_t seed) {
        const bool useful = !outcome_.failure || input.size() < outcome_.failure->file.input.size();
        if (!useful && !has_no_answers()) return;
        const std::string answer = output_of(brute_, {}, input, seed);
        answers_.insert(fingerprint(trimmed(answer)));
        if (!useful) return;
        Outcome one = judge_by_answer(subject_, scratch_.write("input", input), input, answer);
        one.test.seed = seed;
        review_(one, "seed " + std::to_string(seed));
        // A checker may need no answer.
        if (subject_.who.checker) answers_.insert(fingerprint(trimmed(one.result.run.output)));
        if (one.result.accepted()) return;
        outcome_.failure = one;
        outcome_.failures.add(one, nullptr);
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
        const std::string place = call_.uses_testlib ? "" : "Its first argument is the seed. ",
                          advice =
                              place +
                              "Start its random numbers from the seed, and not from the clock.",
                          seen = alike ? "printed the same input for every seed"
                                       : "printed two different inputs for one seed";
        if (!outcome_.failure && 2 * seeds_.size() <= outcome_.files)
            throw generator_.failure(seen, counted(outcome_.files, "seed") + " gave only " +
                                               counted(seeds_.size(), "different input") + ".\n" +
                                               wrapped(advice, 76));
        outcome_.warning = call_.file + ' ' + seen + ". " + advice;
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
    GeneratorCall call_;
    Review review_;
    Scratch scratch_;
    const Helper generator_{settings_, "GEN", call_.file},
        brute_{settings_, "BRUTE", settings_.brute};
    std::map<std::uint64_t, std::uint64_t> seeds_; // the first seed of each input, by fingerprint
    std::set<std::uint64_t> answers_;              // their fingerprints
    std::size_t repeats_ = 0;                      // in a row
    StressOutcome outcome_;
};

} // namespace judge
