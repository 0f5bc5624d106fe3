// The folder that make writes to. build-folder.sh decides which files there are make's.
#pragma once

#include "environment.hpp"
#include "files.hpp"
#include "text.hpp"

namespace tools {

inline fs::path build_folder() { return setting("BUILD", "build"); }

// A make command for the user to run next, with the BUILD= that they gave.
inline std::string with_build_folder(const std::string& command) {
    return build_folder() == "build" ? command : command + " BUILD=" + shell_word(build_folder());
}

// Call it before a file in that folder is written. It throws if the file is the user's.
inline void claim(const fs::path& path) {
    const std::string command = "sh common/tools/build-folder.sh claim " + shell_word(path);
    if (std::system(command.c_str()) != 0)
        throw std::runtime_error("cannot write " + path.string());
}

} // namespace tools
