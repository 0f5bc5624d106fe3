// The files that make builds from one of our solutions. rules.mk says how.
#pragma once

#include "../support/settings.hpp"
#include "catalog.hpp"

namespace tools {

struct Builds {
    bool tuned;
    fs::path paste;   // the copy that is judged. The one in submit/ is the user's to edit
    fs::path pasted;  // that copy, compiled
    fs::path checked; // the program that checks its input
};

inline Builds builds_of(const Settings& settings, const Solution& solution) {
    const std::string &name = solution.name, file = name + ".cpp";
    const fs::path &build = settings.build, &programs = settings.programs;
    if (settings.tuned && !solution.is_edition() && fs::exists(solution.tuned()))
        return {true, build / "fast/judged" / file, programs / "fast/bin" / name,
                programs / "fast/bin" / name};
    return {false, build / "judged" / file, programs / "pasted" / name, programs / "bin" / name};
}

inline std::string note_on_no_tuning(const Solution& solution) {
    return solution.name + " has no tuned form, so FAST=1 gives its ordinary program.";
}

} // namespace tools
