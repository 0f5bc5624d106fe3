// Shows what make stress found, and saves it.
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

inline void present(const gen::File& file, const Result& result) {
    const bool has_spaces =
        std::any_of(file.cases.begin(), file.cases.end(),
                    [](const gen::Case& one) { return contains(one.text + one.pattern, " "); });
    std::printf("%s on this input%s:\n", colored(result.verdict).c_str(),
                has_spaces ? " (\u2423 is a space)" : "");
    print_block(has_spaces ? replaced(file.input, " ", "\u2423") : file.input);
    std::printf("The right answer:\n");
    print_block(file.output);
    std::printf(result.run.output.empty() ? "The solution prints nothing.\n"
                                          : "The solution answers:\n");
    print_block(result.run.output.substr(0, 4096), 20);
    std::printf("What is wrong:\n");
    print_block(result.reason);
    print_errors(result.run.errors);
}

// Named after its content, so that keeping it never overwrites another kept case. Returns its
// input.
inline fs::path save(const gen::File& file, const Solution& solution, const std::string& seed) {
    const std::string name =
        "seed-" + seed + '-' + std::to_string(fingerprint(file.input) % 100000);
    const fs::path saved = build_folder() / "stress" / solution.name / name;
    save_case(with_extension(saved, ".in"), file.input, file.output);
    std::printf("Saved as %s.in and .out. To keep it as a test:\n    cp %s.* testdata/%s/\n",
                saved.c_str(), shell_word(saved).c_str(), solution.name.c_str());
    return with_extension(saved, ".in");
}

} // namespace judge
