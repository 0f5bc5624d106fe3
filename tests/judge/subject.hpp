// What is judged: the user's file or command, or the project's own solution.
#pragma once

#include "verdict.hpp"

namespace judge {

struct Subject {
    Choice choice;
    Contestant who;
    std::string title;                 // for the summary
    Command checked_reader_build = {}; // for our own solution: it reads what no judge sends
    Command second_build = {};         // it must give the same answers
    std::string source = {};           // the user's file, if there is one
    std::string warning = {};          // lines on how the judge would treat the file differently
    std::string allowance = {};        // what its language gets beyond the judge's limits

    bool is_ours() const { return !choice.target.for_learner; }

    // The make command that does the same again.
    std::string command(const std::string& target) const {
        std::string line = "make " + target + " P=" + choice.asked;
        for (const std::string name : {"SRC", "CMD", "STD", "PYTHON", "FAST", "SAN"})
            if (!setting(name.c_str()).empty())
                line += ' ' + name + '=' + shell_word(setting(name.c_str()));
        return line;
    }
};

inline Command built(const char* folder, const Solution& solution) {
    return {program_folder() / folder / solution.name};
}

// A driver has the checked reader in it, and so has a tuned file.
inline Subject own_solution(const Choice& choice) {
    const Solution& solution = choice.solution;
    const Command pasted = built(wants_tuned() ? "fast/bin" : "pasted", solution);
    const std::string title = wants_tuned() ? "the tuned paste of " + solution.name
                                            : "the paste of " + solution.source.string();
    return {choice, contestant(pasted, choice), title + " (ours; to judge yours, add SRC=file)",
            wants_tuned() || solution.is_class() ? pasted : built("bin", solution)};
}

inline Subject learner(Choice choice, const Command& command, const std::string& title) {
    choice.target.for_learner = true;
    return {choice, contestant(command, choice), title};
}

} // namespace judge
