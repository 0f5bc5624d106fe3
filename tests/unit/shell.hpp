// For tests that run the built programs.
#pragma once

#include "../judge/verdict.hpp"

#include <doctest/doctest.h>

using namespace judge;

inline const char* const problems[] = {"all-occurrences", "cyclic-substring", "prefix-periodicity",
                                       "integer-subarray"};

// In `script`, $OUT and $BUILD are the Makefile's folders, and $1 and on are the arguments.
inline Run shell(const std::string& script, const Command& arguments = {}) {
    Command command = {"sh", "-c", script, "sh"};
    command.insert(command.end(), arguments.begin(), arguments.end());
    return run(command);
}

inline Run run_on(const fs::path& program, const std::string& input) {
    const Scratch scratch;
    return run({program}, scratch.write("input", input));
}
