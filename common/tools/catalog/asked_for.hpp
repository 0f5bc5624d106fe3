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

inline std::runtime_error from_the_environment(const std::string& name, const std::string& value) {
    return std::runtime_error(name + " comes from your environment. To use it, write " + name +
                              '=' + shell_word(value) + " after make. To leave it out, write " +
                              name + "= after make");
}

// These count only when they are typed after make, since other programs use the same names: GNU
// time keeps its format in TIME. make hands on what the environment held. We stop if it looks like
// ours.
inline void refuse_exported_values() {
    for (const std::string name : {"TIME", "MEMORY", "CHECKER", "GEN", "BRUTE"}) {
        const std::string value = trimmed(variable(("EXPORTED_" + name).c_str()));
        if (value.empty() || contains(value, "%")) continue;
        std::error_code missing;
        const bool is_ours = name == "TIME" || name == "MEMORY"
                                 ? contains("0123456789.", value.substr(0, 1))
                                 : value.find_first_of("./") != std::string::npos ||
                                       fs::is_regular_file(words(value)[0], missing);
        if (is_ours) throw from_the_environment(name, value);
    }
}

// Throws if the command lacks one of its variables, or if a limit has a bad value.
inline Choice asked_for(const Settings& settings, const std::string& command) {
    refuse_exported_values();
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
