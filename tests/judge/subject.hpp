// What is judged: the user's file or command, or the project's own solution.
#pragma once

#include "../../common/tools/catalog/asked_for.hpp"
#include "../../common/tools/catalog/builds.hpp"
#include "verdict.hpp"

namespace judge {

struct Subject {
    Settings settings;
    Choice choice;
    Contestant who;
    std::string title;                 // for the summary
    Command checked_reader_build = {}; // for our own solution: it reads what no judge sends
    Command second_build = {};         // it must give the same answers
    std::string source = {};           // the user's file, if there is one
    std::string warning = {};          // lines on how the judge would treat the file differently
    bool reads_utf16 = is_ours();      // make builds our programs so that they do

    bool is_ours() const { return !choice.target.for_learner; }
    bool has_problem() const { return !choice.asked.empty(); }

    // The make command that does the same again.
    std::string command(const std::string& target) const {
        return settings.make(target, choice.asked, source);
    }
};

// A driver has the checked reader in it, so a class needs no second program.
inline Subject own_solution(const Settings& settings, const Choice& choice) {
    const Solution& solution = choice.solution;
    const Builds builds = builds_of(settings, solution);
    const std::string title = builds.tuned ? "the tuned paste of " + solution.name
                                           : "the paste of " + solution.source.string();
    return {settings,
            choice,
            contestant(settings, {builds.pasted}, choice),
            title + " (ours; to judge yours, add SRC=file)",
            {solution.is_class() ? builds.pasted : builds.checked}};
}

inline Subject learner(const Settings& settings, Choice choice, const Command& command,
                       const std::string& title) {
    choice.target.hand_to_learner(settings.source);
    set_typed_limits(settings, choice.target); // they hold for every language
    return {settings, choice, contestant(settings, command, choice), title};
}

// One of tests/wrong.
inline Command wrong_program(const Settings& settings, const std::string& source) {
    return {settings.programs / "run-wrong", source};
}

} // namespace judge
