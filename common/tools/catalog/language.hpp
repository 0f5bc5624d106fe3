// The language of a user's file, by its ending.
#pragma once

#include "../support/files.hpp"
#include "../support/text.hpp"

#include <optional>

namespace tools {

enum class Language { c, cpp, java, python };

inline std::optional<Language> known_language(const fs::path& source) {
    const std::string ending = lowercase(source.extension());
    if (source.extension() == ".c") return Language::c; // a capital .C is C++
    if (ending == ".c" || ending == ".cpp" || ending == ".cc" || ending == ".cxx")
        return Language::cpp;
    if (ending == ".java") return Language::java;
    if (ending == ".py") return Language::python;
    return std::nullopt;
}

inline Language language_of(const fs::path& source) {
    return known_language(source).value_or(Language::cpp);
}

inline bool is_c(const fs::path& source) { return language_of(source) == Language::c; }

} // namespace tools
