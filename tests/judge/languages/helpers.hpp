// The programs that a user brings beside their solution: GEN, BRUTE and CHECKER.
#pragma once

#include "../saving.hpp"
#include "submission.hpp"

namespace judge {

// A whole program, with our own limits and not the solution's.
class Helper {
public:
    Helper(Settings settings, const std::string& variable, const std::string& file)
        : name_(variable + '=' + file) {
        settings.standard = ""; // STD is for the solution
        Choice choice = unknown_problem();
        choice.target.hand_to_learner(file);
        const Request request = {settings, choice, file, folder_};
        try {
            const Waiting waiting("Compiling " + file);
            who_ = is_compiled(file) ? request.program({fs::absolute(file)}, "").who
                                     : build(request).who;
        } catch (const CompileError& error) {
            if (!known_language(file))
                throw failure("is not C, C++, Java, Python or a compiled program", "");
            throw failure("does not compile", error.sentence + '\n' + error.details);
        }
        if (language_of(file) == Language::java) // without this, Java passes over each assert
            who_.command.insert(who_.command.begin() + 1, "-ea");
        who_.limits.output_bytes = 64 << 20;
    }

    Run run(const Command& arguments, const std::string& input) const {
        const Scratch scratch;
        Contestant who = who_;
        who.command = who.command + arguments;
        return who.run(scratch.write("input", input));
    }

    // How a run crashed or broke a limit, or that its exit status is above `highest`. Else nothing.
    std::string fault_in(const Run& run, int highest) const {
        if (const auto broken = breakdown(run, who_)) return broken->description();
        if (run.exit_status > highest) return "exit status " + std::to_string(run.exit_status);
        return who_.lost_a_thread(run) ? meaning_of(Reason::lost_thread).second : "";
    }

    // An error that names the helper's file.
    std::runtime_error failure(const std::string& how, const std::string& said,
                               const std::string& last_words = "") const {
        const std::string more =
            trimmed(said).empty() ? ".\n" : ":\n" + as_block(trimmed(said), 20);
        return std::runtime_error(
            trimmed(name_ + ' ' + how + ", so your solution gets no verdict" + more + last_words));
    }

private:
    std::string name_;
    Scratch folder_;
    Contestant who_;
};

// For the error of a helper that failed on this case. An input that has no file yet gets one.
inline std::string where_its_input_is(const Settings& settings, const Outcome& one) {
    const std::string name =
        "input-" + std::to_string(fingerprint(one.file.input) % 100000) + ".in";
    fs::path input = one.test.files.input;
    if (input.empty())
        input = save(settings, "no-verdict" / settings.users_subfolder() / name, one.file.input);
    return "The input is in " + input.string() + '\n';
}

} // namespace judge
