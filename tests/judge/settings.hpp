// What the Makefile passes to the runner. It goes through the environment, so that a file name
// never meets a shell.
#pragma once

#include "../../common/tools/files.hpp"
#include "../../common/tools/text.hpp"

#include <cstdlib>

namespace judge {

using namespace tools;

inline std::string setting(const char* name, const std::string& otherwise = "") {
    const char* const value = std::getenv(name);
    return value && *value ? value : otherwise;
}

inline fs::path build_folder() { return setting("BUILD", "build"); }

// Where solutions and unit tests are built: SAN=1 has a folder of its own.
inline fs::path program_folder() { return setting("OUT", "build"); }

// Sanitizers and emulators take time and memory that are not the solution's.
inline bool relaxed_limits() {
    return contains(setting("FLAGS"), "-fsanitize") || !setting("RELAXED").empty();
}

// For commands that are printed for the user to paste.
inline std::string shell_word(const std::string& text) {
    const char* const safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./";
    if (text.find_first_not_of(safe) == std::string::npos) return text;
    return '\'' + replaced(text, "'", "'\\''") + '\'';
}

} // namespace judge
