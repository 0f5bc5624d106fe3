// The programs that a user brings beside their solution: GEN, BRUTE and CHECKER.
#pragma once

#include "building.hpp"

#include <memory>

namespace judge {

// It names the helper's file. The solution gets no verdict.
struct HelperError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// A whole program, with our own limits and not the solution's.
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
            throw failure("does not compile", error.sentence + '\n' + error.details);
        }
        who_.limits.output_bytes = 64 << 20;
    }

    // A run that ended with an exit status up to `highest`. `when` is for the error after any
    // other.
    Run run(const Command& arguments, const std::string& input, const std::string& when,
            int highest = 0) const {
        const Scratch scratch;
        Contestant who = who_;
        who.command = who.command + arguments;
        Run run = who.run(scratch.write("input", input));
        const std::string failed = "failed " + when + " (",
                          said = run.errors.empty() ? run.output.substr(0, 400) : run.errors;
        if (const auto broken = breakdown(run, who))
            throw failure(failed + broken->description() + ')', run.errors);
        if (run.exit_status > highest)
            throw failure(failed + "exit status " + std::to_string(run.exit_status) + ')', said);
        if (run.succeeded() && who.lost_a_thread(run))
            throw failure(failed + meaning_of(Reason::lost_thread).second + ')', said);
        return run;
    }

    HelperError failure(const std::string& how, const std::string& said) const {
        const std::string more = trimmed(said).empty() ? "" : ":\n" + as_block(trimmed(said), 20);
        return HelperError(
            trimmed(name_ + ' ' + how + ", so your solution gets no verdict" + more));
    }

private:
    std::string name_;
    Scratch folder_;
    Contestant who_;
};

// As testlib's checkers are called: with the paths of the input, the output and the answer. Exit
// status 0 is AC, 1 is WA and 2 is PE.
inline Result ask_checker(const Helper& checker, const fs::path& input, const std::string& output,
                          const std::string& answer) {
    const Scratch files;
    const auto ask = [&](const std::string& text) {
        const Command paths = {fs::absolute(input), files.write("output", text),
                               files.write("answer", answer)};
        return checker.run(paths, "", "on a case", 2);
    };
    // An exception in Python or Java also gives status 1. A wrong output may be its cause, but not
    // if the answer itself has the same effect.
    const auto threw = [](const Run& run) {
        return !run.succeeded() && report_start(run.errors) != std::string::npos;
    };
    const Run run = ask(output);
    if (threw(run) && threw(ask(answer)))
        throw checker.failure("crashes even when the output is the answer", run.errors);
    std::string said = trimmed(run.output + run.errors);
    if (said.empty() && !run.succeeded())
        said = "nothing, and its exit status is " + std::to_string(run.exit_status);
    const Reason reasons[] = {Reason::none, Reason::checker_says_wrong,
                              Reason::checker_says_badly_formed};
    return {reasons[run.exit_status], {}, said};
}

// An empty one if there is no CHECKER.
inline Checker checker_for(const Settings& settings) {
    if (settings.checker.empty()) return {};
    const auto checker = std::make_shared<Helper>(settings, "CHECKER", settings.checker);
    return [checker](const auto&... files) { return ask_checker(*checker, files...); };
}

// An experiment may change the input so that the checker cannot read it. That is just no pass.
inline Checker for_experiments(const Checker& checker) {
    if (!checker) return {};
    return [checker](const auto&... files) {
        try {
            return checker(files...);
        } catch (const HelperError&) {
            return Result{Reason::faulty_case};
        }
    };
}

} // namespace judge
