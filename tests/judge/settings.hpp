// Where the Makefile puts things, and how the runner speaks of it.
#pragma once

#include "../../common/tools/support/build_folder.hpp"

namespace judge {

using namespace tools;

// Where solutions and unit tests are built: SAN=1 has a folder of its own.
inline fs::path program_folder() { return setting("OUT", "build"); }

inline std::vector<std::string> wrong_program(const std::string& source) {
    return {program_folder() / "run-wrong", source};
}

// Sanitizers and emulators take time and memory that are not the solution's.
inline bool relaxed_limits() {
    return contains(setting("FLAGS"), "-fsanitize") || !setting("RELAXED").empty();
}

} // namespace judge
