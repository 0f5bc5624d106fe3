// Tells what language a user's file is in. One with an unknown ending is taken for C++.
#pragma once

#include "support/files.hpp"
#include "support/text.hpp"

#include <optional>

namespace tools {

struct Language {
    std::string ending, name;
    std::string interpreter; // empty if the file must be compiled first
};

inline bool is_c(const fs::path& source) { return source.extension() == ".c"; }

inline std::optional<Language> other_language(const fs::path& source) {
    const Language all[] = {
        {".py", "Python", "python3"}, {".java", "Java", "java"}, {".js", "JavaScript", "node"},
        {".rb", "Ruby", "ruby"},      {".pl", "Perl", "perl"},   {".php", "PHP", "php"},
        {".lua", "Lua", "lua"},       {".jl", "Julia", "julia"}, {".sh", "shell", "sh"},
        {".ts", "TypeScript", ""},    {".go", "Go", ""},         {".rs", "Rust", ""},
        {".kt", "Kotlin", ""},        {".cs", "C#", ""},         {".pas", "Pascal", ""},
        {".hs", "Haskell", ""},       {".swift", "Swift", ""},   {".scala", "Scala", ""},
        {".ml", "OCaml", ""},         {".d", "D", ""},           {".nim", "Nim", ""},
        {".zig", "Zig", ""},          {".dart", "Dart", ""},     {".f90", "Fortran", ""}};
    const std::string text = read_file(source);
    for (const Language& language : all)
        if (lowercase(source.extension().string()) == language.ending) return language;
    if (starts_with(text, "#!")) return Language{"", "a script", ""};
    return std::nullopt;
}

} // namespace tools
