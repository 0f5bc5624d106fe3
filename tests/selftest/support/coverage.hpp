// What the checks of the cases and of the named mistakes share.
#pragma once

#include "../../generators/words.hpp"
#include "../../judge/judging.hpp"
#include "shell.hpp"

// Under the project's own limits, which are the stricter.
inline Subject wrong_subject(const std::string& source) {
    const Choice choice = choose(header_field(source, "Problem"));
    return {settings, choice, contestant(settings, wrong_program(settings, source), choice),
            source};
}

// Cases found without the generators' help: every short one, and a few that are known to be hard.
inline std::vector<gen::Case> short_and_hard_cases(const gen::Format& format) {
    std::vector<gen::Case> cases;
    const auto add = [&](const std::string& text, const std::string& pattern) {
        const gen::Case one = {gen::spelled(text, format.alphabet),
                               gen::spelled(pattern, format.alphabet)};
        if (format.allows(one)) cases.push_back(one);
    };
    const auto patterns = gen::all_words(2, format.has_pattern() ? 4 : 0);
    for (const std::string& text : gen::all_words(2, format.has_pattern() ? 6 : 10))
        for (const std::string& pattern : patterns) add(text, pattern);
    add("aabaaabaaa", "aabaaa"); // the table needs the border of a border
    add("aabaaabaaac", "aabaaac");
    add("aaabaabc", "aaabc"); // the table has to fall back twice
    add(gen::thue_morse(1024), gen::thue_morse(2048).substr(1024));
    if (contains(format.alphabet, "a") && contains(format.alphabet, "A") &&
        format.allows(gen::Case{"aAa", "aaa"}))
        cases.push_back({"aAa", "aaa"});
    return cases;
}
