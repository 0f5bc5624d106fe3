// Which cases a learner's program gets. An .err file may be just an old standard error, so it hides
// its case only if our check refuses that input.
#pragma once

#include "languages/submission.hpp"

namespace judge {

// A program that has the problem's check and does nothing else. It needs no kmp.hpp. A solution
// with neither a shape nor a signature is its own check.
inline fs::path source_of_the_check(const Solution& solution, const Scratch& folder) {
    const std::string method =
        solution.is_class() ? header_field(solution.driver(), "Signature") : "";
    if (!method.empty())
        return folder.write("check.cpp", "#include <vector>\nstruct Solution { " + method +
                                             " { return {}; } };\n");
    if (solution.shape.empty()) return solution.source;
    return folder.write("check.cpp",
                        "#include <io/check.hpp>\nint main() { io::check(io::" + solution.shape +
                            "); while (std::cin.get() != EOF) {} }\n");
}

inline Cases for_a_learner(const Subject& subject, const Cases& all) {
    const Settings& settings = subject.settings;
    const Solution& solution = subject.choice.solution;
    const Scratch folder;
    const fs::path check = folder / "built/program";
    const auto is_refused = [&](const TestCase& one) {
        if (!fs::exists(check)) {
            const Build build = {solution.name,
                                 source_of_the_check(solution, folder),
                                 check.parent_path(),
                                 compiler_with(settings, "-std=c++17 -DKMP_QUICK_PRELUDE"),
                                 {&folder}};
            require_working(compile(settings, build), "our check of the input", "Install g++");
            require_runnable(check);
        }
        const std::string bytes = read_file(one.files.input);
        const Run run = launch(settings.launcher(), {check},
                               folder.write("input", decoded(bytes).value_or(bytes)), {60});
        return run.exit_status == 1;
    };
    Cases cases;
    for (const TestCase& one : all)
        if (!one.has_marker(".lenient") && !(one.has_marker(".err") && is_refused(one)))
            cases.push_back(one);
    return cases;
}

} // namespace judge
