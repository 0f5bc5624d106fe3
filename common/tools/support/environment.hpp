// What the Makefile passes to the tools. It goes through the environment, so that a file name never
// meets a shell.
#pragma once

#include <cstdlib>
#include <string>

namespace tools {

inline std::string setting(const char* name, const std::string& otherwise = "") {
    const char* const value = std::getenv(name);
    return value && *value ? value : otherwise;
}

inline bool wants_tuned() { return setting("FAST") == "1"; }

} // namespace tools
