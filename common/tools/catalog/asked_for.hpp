// The problem that make run, judge or stress is asked for. Without P, it is the user's own.
#pragma once

#include "../support/settings.hpp"
#include "catalog.hpp"

namespace tools {

// It has no name, no judge, no format and no cases.
inline Choice unknown_problem() { return {"", {"", "", "", Compare::tokens, {Target()}, ""}, {}}; }

// The bounds also catch milliseconds and kilobytes.
inline double typed_number(const std::string& text, double least, double most, const char* rule) {
    std::istringstream in(text);
    double number = 0;
    if (in >> number && in.eof() && number >= least && number <= most) return number;
    throw std::runtime_error(std::string(rule) + ", and not \"" + text + '"');
}

inline void set_typed_limits(const Settings& settings, Target& target) {
    if (!settings.seconds.empty())
        target.known_seconds =
            typed_number(settings.seconds, 0.01, 300,
                         "TIME is a number of seconds from 0.01 to 300, as in TIME=1.5");
    if (!settings.megabytes.empty())
        target.known_kilobytes = static_cast<long>(
            1024 * typed_number(settings.megabytes, 1, 16384,
                                "MEMORY is a number of MB from 1 to 16384, as in MEMORY=512"));
}

// Throws if the command lacks one of its variables, or if a limit has a bad value.
inline Choice asked_for(const Settings& settings, const std::string& command) {
    const bool has_problem = !settings.problem.empty();
    const auto needs = [&](const std::string& value, const std::string& what) {
        if (!value.empty()) return;
        const std::string more = command == "judge"    ? " DATA=folder"
                                 : command == "stress" ? " BRUTE=brute.py GEN=gen.py"
                                                       : "";
        throw std::runtime_error(
            "make " + command + " needs " + what + ". For example:\n    " + make_command(command) +
            " SRC=mine.cpp" + more + "\nOr name one of our problems. " + make_command("list") +
            " shows them all:\n    " + make_command(command) + " P=hdu-2203 SRC=mine.cpp");
    };
    if (!has_problem) needs(settings.source + settings.command, "SRC=, the file of your solution");
    if (!has_problem && command == "judge") needs(settings.data, "DATA=, the folder of your cases");
    if (command == "stress" && (!has_problem || !(settings.generator + settings.brute).empty())) {
        needs(settings.brute, "BRUTE=, a program that prints the right answer");
        needs(settings.generator, "GEN=, a program that prints an input");
    }
    Choice choice = has_problem ? choose(settings.problem) : unknown_problem();
    set_typed_limits(settings, choice.target);
    return choice;
}

} // namespace tools
