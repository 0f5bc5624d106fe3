// Looks for a failing input with the user's own GEN and BRUTE. We do not know the format, so we
// cannot shrink an input. We look for a shorter one instead.
#pragma once

#include "../languages/building.hpp"
#include "stress.hpp"

namespace judge {

// GEN or BRUTE. If it fails, the error names its file, and the solution gets no verdict.
class Helper {
public:
    Helper(Settings settings, const std::string& variable, const std::string& file)
        : name_(variable + '=' + file) {
        settings.standard = ""; // STD is for the solution
        Choice choice = unknown_problem();
        choice.target.hand_to_learner(file);
        try {
            const Waiting waiting("Compiling " + file);
            who_ = build({settings, choice, file, folder_}).who;
        } catch (const CompileError& error) {
            fail("does not compile", trimmed(error.sentence + '\n' + error.details));
        }
    }

    std::string output(const Command& arguments, const std::string& input,
                       std::uint64_t seed) const {
        Contestant who = who_;
        who.command = who.command + arguments;
        who.limits.output_bytes = 64 << 20;
        const Run run = who.run(folder_.write("input", input));
        const std::string failed = "failed on seed " + std::to_string(seed) + " (";
        if (const auto broken = breakdown(run, who))
            fail(failed + broken->description() + ')', run.errors);
        if (!run.succeeded())
            fail(failed + "exit status " + std::to_string(run.exit_status) + ')', run.errors);
        if (who.lost_a_thread(run))
            fail(failed + meaning_of(Reason::lost_thread).second + ')', run.errors);
        return run.output;
    }

private:
    [[noreturn]] void fail(const std::string& how, const std::string& said) const {
        print_block(said, 20);
        throw std::runtime_error(name_ + ' ' + how + ", so your solution gets no verdict");
    }

    std::string name_;
    Scratch folder_;
    Contestant who_;
};

inline StressOutcome search_with_own_generator(const Subject& subject, std::uint64_t first_seed) {
    const Settings& settings = subject.settings;
    const Helper generator(settings, "GEN", settings.generator),
        brute(settings, "BRUTE", settings.brute);
    const auto input_for = [&](std::uint64_t seed) {
        return generator.output({std::to_string(seed)}, "", seed);
    };
    const std::size_t most_seeds = 1000, most_alike = 20;
    const int seconds_for_a_shorter = 3;
    const std::string first = input_for(first_seed);
    StressOutcome outcome;
    if (input_for(first_seed) != first)
        outcome.warning = settings.generator + " printed two different inputs for one seed.";

    Waiting waiting("Looking for an input that fails");
    Deadline deadline(stress_seconds(settings));
    bool all_alike = true;
    for (; outcome.files < (all_alike ? most_alike : most_seeds); ++outcome.files) {
        if (deadline.passed()) break;
        waiting.progress(counted(outcome.files, "seed"));
        const std::uint64_t seed = first_seed + outcome.files;
        gen::File file = {{}, input_for(seed), ""};
        all_alike = all_alike && file.input == first;
        if (outcome.failure && file.input.size() >= outcome.failure->file.input.size()) continue;
        file.output = brute.output({}, file.input, seed);
        const Result result = judge_file(subject.who, file);
        if (result.accepted()) continue;
        if (!outcome.failure) deadline = Deadline(seconds_for_a_shorter);
        outcome.failure = {{}, result, file};
        outcome.failure->test.seed = seed;
    }
    outcome.out_of_time = !outcome.failure && deadline.passed();
    if (all_alike && outcome.files > 1)
        outcome.warning = settings.generator + " printed the same input for every seed.";
    if (!outcome.warning.empty())
        outcome.warning +=
            " It gets the seed as its one argument. Start its random numbers from that.";
    return outcome;
}

} // namespace judge
