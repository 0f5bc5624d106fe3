// Whole files, for the tools.
#pragma once

#include "../../io/utf16.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <unistd.h>
#include <vector>

namespace tools {

namespace fs = std::filesystem;

// One of our own files. Under make -f a tool runs in the user's folder, and KMP_ROOT leads to ours.
inline fs::path in_project(const fs::path& path) {
    const char* const root = std::getenv("KMP_ROOT");
    return (root ? root : "") / path;
}

// For a path that was not found: the folder that was meant may not be the one that make ran in.
inline std::runtime_error cannot_read(const fs::path& path) {
    return std::runtime_error(
        "cannot read " + path.string() +
        (path.is_relative() ? " (looked in " + fs::current_path().string() + ')' : ""));
}

inline std::string read_file(const fs::path& path) {
    std::ifstream in(path, std::ios::binary);
    if (!in || fs::is_directory(path)) throw cannot_read(path);
    std::string content;
    if (fs::is_regular_file(path)) content.reserve(fs::file_size(path));
    for (char block[1 << 16]; in.read(block, sizeof block).gcount() > 0;)
        content.append(block, in.gcount());
    return content;
}

// By its first bytes: a program for Linux, for a Mac or for Windows.
inline bool is_compiled(const fs::path& path) {
    char start[4] = {};
    if (fs::is_regular_file(path)) std::ifstream(path, std::ios::binary).read(start, sizeof start);
    for (const char* mark : {"\177ELF", "\xcf\xfa\xed\xfe", "\xca\xfe\xba\xbe", "MZ\x90"})
        if (std::memcmp(start, mark, sizeof start) == 0) return true;
    return false;
}

// No compiler takes UTF-16 or a NUL, and what they say about it does not help.
inline std::string read_source(const fs::path& path) {
    if (is_compiled(path))
        throw std::runtime_error(path.string() + " is a compiled program. Give its source");
    std::string source = kmp_utf16::to_utf8(read_file(path));
    if (source.find('\0') != std::string::npos)
        throw std::runtime_error(path.string() +
                                 " has NUL bytes. If it is UTF-16, save it as UTF-8");
    return source;
}

// Call it right after the write that failed.
inline std::runtime_error cannot_write(const fs::path& path) {
    const int error = errno;
    return std::runtime_error("cannot write " + path.string() + ": " + std::strerror(error) +
                              (error == EFBIG ? ". Look at your shell's limit: ulimit -f" : ""));
}

inline void write_file(const fs::path& path, const std::string& content) {
    if (path.has_parent_path()) fs::create_directories(path.parent_path());
    std::ofstream out(path, std::ios::binary);
    if (!(out << content).flush()) throw cannot_write(path);
}

// The file gets its name only when it is whole. Tells whether it has changed.
inline bool update_file(const fs::path& path, const std::string& content) {
    if (fs::exists(path) && read_file(path) == content) return false;
    fs::path part = path;
    while (fs::exists(part += ".part-" + std::to_string(getpid()))) continue;
    write_file(part, content);
    fs::rename(part, path);
    return true;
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
