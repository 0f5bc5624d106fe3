// Where the headers of a source are looked for.
#pragma once

#include "settings.hpp"

#include <cstdio>

namespace tools {

using Folders = std::vector<fs::path>;

// The folders that the user's compiler is told to search, less those of the standard library.
inline Folders users_folders(const Settings& settings) {
    std::string flags = ' ' + settings.exported_flags + ' ' + settings.typed_flags;
    for (const char* other : {" -iquote", " -isystem", " -idirafter"})
        flags = replaced(flags, other, " -I");
    std::string names;
    for (const std::string& flag : words(replaced(flags, " -I ", " -I")))
        if (starts_with(flag, "-I")) names += flag.substr(2) + ':';
    Folders folders;
    for (const fs::path folder : split(names + settings.header_folders, ':'))
        if (!folder.empty() && !fs::exists(folder / "stdio.h") && !fs::exists(folder / "cstdio") &&
            !fs::exists(folder / "bits/c++config.h"))
            folders.push_back(folder);
    return folders;
}

// `flags` go to a shell as they are. cat takes the text even if the compiler does not start.
inline bool compiler_takes(const std::string& text, const std::string& flags) {
    const std::string command =
        "exec >/dev/null 2>&1; ${CXX:-c++} " + flags + " -x c++ - || { cat; false; }";
    std::FILE* const compiler = popen(command.c_str(), "w");
    if (!compiler) return false;
    std::fputs(text.c_str(), compiler);
    return pclose(compiler) == 0;
}

// Whether the compiler has this header, as it has "cstdio".
inline bool is_system_header(const std::string& name) {
    return compiler_takes("#include <" + name + ">\n", "-E");
}

} // namespace tools
