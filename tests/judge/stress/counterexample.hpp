// Saves what make stress found, and says how to watch KMP on it.
#pragma once

#include "../report.hpp"
#include "stress.hpp"

namespace judge {

// Nothing if the case has no short search to show. make drops spaces at the start of a value, so
// such a value goes before the command.
inline std::string trace_command(const gen::Format& format, const gen::File& file) {
    if (!format.has_pattern() || !format.traced || file.cases.size() != 1) return "";
    const gen::Case search = format.traced(file.cases[0]);
    if (search.text.empty() || search.pattern.empty() ||
        search.text.size() + search.pattern.size() > 200)
        return "";
    const std::string values =
        "TEXT=" + shell_word(search.text) + " PATTERN=" + shell_word(search.pattern);
    const bool leading_space = search.text[0] == ' ' || search.pattern[0] == ' ';
    return leading_space ? values + " make trace" : "make trace " + values;
}

// Named after its content, so that keeping it never overwrites another kept case. Returns its
// input.
inline fs::path save(const gen::File& file, const Solution& solution, const std::string& seed) {
    const std::string name =
        "seed-" + seed + '-' + std::to_string(fingerprint(file.input) % 100000);
    const fs::path saved = build_folder() / "stress" / solution.name / name;
    save_case(with_extension(saved, ".in"), file);
    return with_extension(saved, ".in");
}

} // namespace judge
