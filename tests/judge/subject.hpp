// What is judged: the user's file or command, or the project's own solution.
#pragma once

#include "languages/c_and_cpp.hpp"

namespace judge {

struct Subject {
    Choice choice;
    Contestant who;
    std::string title;           // for the summary
    std::string source;          // the user's file, if there is one
    std::string warning;         // about the judge's compiler
    Command checked;             // for our own solution: the build that reads what no judge sends
    std::vector<Command> others; // further builds that must give the same answers

    bool is_ours() const { return !choice.target.for_learner; }

    // The make command that does the same again.
    std::string command(const std::string& target) const {
        std::string line = "make " + target + " P=" + choice.asked;
        for (const std::string name : {"SRC", "CMD", "STD", "FAST", "SAN"})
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
    const bool reads_all = wants_tuned() || fs::exists(solution.driver());
    return {choice,
            contestant(pasted, choice),
            (wants_tuned() ? "the tuned paste of " + solution.name
                           : "the paste of " + solution.source.string()) +
                " (the project's; SRC= names yours)",
            "",
            "",
            reads_all ? pasted : built("bin", solution),
            {}};
}

inline Subject learner(Choice choice, const Command& command, const std::string& title) {
    choice.target.for_learner = true;
    return {choice, contestant(command, choice), title, "", "", {}, {}};
}

inline void require_c_or_cpp(const std::string& source) {
    const auto other = other_language(source);
    if (!other) return;
    const std::string command = other->interpreter.empty()
                                    ? "the command that runs it"
                                    : other->interpreter + ' ' + shell_word(source);
    throw std::runtime_error(source + " is " + other->name +
                             ", and SRC takes C or C++; use CMD=" + shell_word(command));
}

// By SRC, CMD, STD and FAST. Nothing after a CE. A compiled program lasts as long as `scratch`.
inline std::optional<Subject> subject_asked_for(const Choice& choice, const Scratch& scratch) {
    const std::string source = setting("SRC"), command = setting("CMD");
    if (!source.empty() && !command.empty()) throw std::runtime_error("give SRC or CMD, not both");
    if (!command.empty()) return learner(choice, {"sh", "-c", command}, command);
    if (source.empty() && setting("STD").empty()) return own_solution(choice);

    Subject subject = source.empty() ? own_solution(choice) : learner(choice, {}, source);
    const fs::path paste = build_folder() / (wants_tuned() ? "fast/submit" : "submit") /
                           (choice.solution.name + ".cpp");
    const std::string file = source.empty() ? paste.string() : source;
    require_c_or_cpp(file);
    read_source(file); // for its errors
    const auto compiled = Compilation(choice, file, scratch / "program").compile();
    if (!compiled) return std::nullopt;
    setenv("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1", 0); // no judge minds a leak
    subject.who.command = {scratch / "program"};
    subject.who.limits.in_empty_folder = !source.empty();
    subject.title += ", as " + compiled->standard;
    subject.source = source;
    subject.warning = compiled->warning;
    return subject;
}

} // namespace judge
