// Where the headers of a source are looked for.
#pragma once

#include "settings.hpp"

#include <cstdio>

namespace tools {

using Folders = std::vector<fs::path>;

inline Folders own_folders() { return {"common", "common/io", "common/fast"}; }

// The folders that the user's compiler is told to search, less those of the standard library.
inline Folders users_folders(const Settings& settings) {
    Folders folders;
    for (const fs::path folder : split(settings.header_folders, ':'))
        if (!folder.empty() && !fs::exists(folder / "stdio.h") && !fs::exists(folder / "cstdio") &&
            !fs::exists(folder / "bits/c++config.h"))
            folders.push_back(folder);
    return folders;
}

// Whether the compiler has this header, as it has "cstdio".
inline bool is_system_header(const std::string& name) {
    std::FILE* const compiler = popen("${CXX:-c++} -E -x c++ - >/dev/null 2>&1", "w");
    if (!compiler) return false;
    std::fprintf(compiler, "#include <%s>\n", name.c_str());
    return pclose(compiler) == 0;
}

} // namespace tools
