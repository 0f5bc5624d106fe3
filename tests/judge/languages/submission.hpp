// Turns SRC, CMD, STD and FAST into the subject that is judged.
#pragma once

#include "../report.hpp"
#include "c_and_cpp/c.hpp"
#include "c_and_cpp/cpp.hpp"
#include "java.hpp"
#include "python.hpp"

namespace judge {

// Throws a CompileError. `flags` are for the compiler of C and C++.
inline Program build(const Request& request, const std::string& flags = "") {
    switch (language_of(request.source)) {
    case Language::c:
        return build_c(request, flags);
    case Language::cpp:
        return build_cpp(request, flags);
    case Language::java:
        return build_java(request);
    default:
        return build_python(request);
    }
}

// As LeetCode's editor shows it: a class Solution, or in C a function, and nothing that calls it.
inline bool lacks_a_main(const Request& request) {
    if (language_of(request.source) == Language::python)
        return python::only_has_a_class(request.text());
    const Tokens code = tokens_of(request.text());
    return !has(code, {"main"}) && (is_c(request.source) || has(code, {"class", "Solution"}) ||
                                    has(code, {"struct", "Solution"}));
}

// Without P, nothing would call a class. In a compiled language a header may hold the main, so
// there the build comes first.
inline Program build_solution(const Request& request) {
    if (!request.choice.asked.empty() || !lacks_a_main(request)) return build(request);
    const std::string needs = " needs P=, the name of its problem, or a main of its own";
    try {
        if (language_of(request.source) != Language::python) return build(request);
    } catch (const CompileError& error) {
        if (is_c(request.source)) throw CompileError{"a function" + needs, error.details};
    }
    throw CompileError{"a class Solution" + needs};
}

struct Submission {
    Subject subject;
    Program program = {}; // if it was built here
};

// Nothing after a CE. A compiled program lasts as long as `folder`.
inline std::optional<Submission> submission_for(const Settings& settings, const Choice& choice,
                                                const Scratch& folder) {
    const std::string &source = settings.source, &command = settings.command;
    if (!source.empty() && !command.empty()) throw std::runtime_error("give SRC or CMD, not both");
    if (!command.empty())
        return Submission{learner(settings, choice, {"sh", "-c", command}, command)};
    Subject subject =
        source.empty() ? own_solution(settings, choice) : learner(settings, choice, {}, source);
    if (source.empty() && settings.standard.empty()) return Submission{subject};

    const std::string file =
        source.empty() ? builds_of(settings, choice.solution).paste.string() : source;
    try {
        const Waiting waiting("Compiling " + file);
        const Program program = build_solution({settings, subject.choice, file, folder});
        subject.who = program.who;
        subject.title += ", as " + program.kind;
        subject.source = source;
        subject.warning = program.warning;
        return Submission{subject, program};
    } catch (const CompileError& error) {
        std::printf("%s %s%s\n", colored(Verdict::CE, 3).c_str(), file.c_str(),
                    error.sentence.empty() ? "" : (": " + error.sentence).c_str());
        print_block(error.details);
        return std::nullopt;
    }
}

} // namespace judge
