// Colour, only on a terminal and not under NO_COLOR.
#pragma once

#include <cstdlib>
#include <string>
#include <unistd.h>

namespace tools {

inline bool on_terminal() { return isatty(STDOUT_FILENO) != 0; }

inline std::string good_or_bad(bool good, const std::string& text) {
    const char* const no_color = std::getenv("NO_COLOR");
    if (!on_terminal() || (no_color && *no_color)) return text;
    return (good ? "\x1b[32m" : "\x1b[1;31m") + text + "\x1b[0m";
}

} // namespace tools
