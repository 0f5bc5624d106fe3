// Whole files, for the tools.
#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace tools {

namespace fs = std::filesystem;

inline std::string read_file(const fs::path& path) {
    std::ifstream in(path, std::ios::binary);
    if (!in || fs::is_directory(path)) throw std::runtime_error("cannot read " + path.string());
    std::ostringstream content;
    content << in.rdbuf();
    return content.str();
}

// No compiler takes UTF-16, and what they say about it does not help.
inline std::string read_source(const fs::path& path) {
    std::string source = read_file(path);
    if (source.find('\0') != std::string::npos)
        throw std::runtime_error(path.string() +
                                 " has NUL bytes. If it is UTF-16, save it as UTF-8");
    return source;
}

inline void write_file(const fs::path& path, const std::string& content) {
    if (path.has_parent_path()) fs::create_directories(path.parent_path());
    std::ofstream out(path, std::ios::binary);
    if (!(out << content).flush()) throw std::runtime_error("cannot write " + path.string());
}

// What a folder holds, in order; nothing if there is no such folder.
inline std::vector<fs::path> entries(const fs::path& folder) {
    std::vector<fs::path> paths;
    if (fs::is_directory(folder))
        for (const auto& entry : fs::directory_iterator(folder)) paths.push_back(entry.path());
    std::sort(paths.begin(), paths.end());
    return paths;
}

inline fs::path with_extension(fs::path path, const char* extension) {
    return path.replace_extension(extension);
}

} // namespace tools
