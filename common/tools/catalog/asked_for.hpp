// The problem that make run, judge or stress is asked for. Without P, it is the user's own.
#pragma once

#include "../support/settings.hpp"
#include "catalog.hpp"

namespace tools {

// It has no name, no judge, no format and no cases.
inline Choice unknown_problem() { return {"", {"", "", "", Compare::tokens, {Target()}, ""}, {}}; }

// Throws if the command lacks one of its variables.
inline Choice asked_for(const Settings& settings, const std::string& command) {
    const bool has_problem = !settings.problem.empty();
    const auto needs = [&](const std::string& value, const std::string& what) {
        if (!value.empty()) return;
        const std::string more = command == "judge"    ? " DATA=folder"
                                 : command == "stress" ? " BRUTE=brute.py GEN=gen.py"
                                                       : "";
        throw std::runtime_error(
            "make " + command + " needs " + what + ". For example:\n    make " + command +
            " SRC=mine.cpp" + more +
            "\nOr name one of our problems. make list shows them all:\n    make " + command +
            " P=hdu-2203 SRC=mine.cpp");
    };
    if (!has_problem) needs(settings.source + settings.command, "SRC=, the file of your solution");
    if (!has_problem && command == "judge") needs(settings.data, "DATA=, the folder of your cases");
    if (command == "stress" && (!has_problem || !(settings.generator + settings.brute).empty())) {
        needs(settings.brute, "BRUTE=, a program that prints the right answer");
        needs(settings.generator, "GEN=, a program that prints an input");
    }
    return has_problem ? choose(settings.problem) : unknown_problem();
}

} // namespace tools
