// Checks on the cases themselves: that they catch each wrong solution, and each mistake wherever it
// matters. A check returns what went wrong, or nothing.
#pragma once

#include "../../generators/words.hpp"
#include "../data/generated.hpp"
#include "../judging.hpp"

namespace judge {

// Under the project's own limits, which are the stricter.
inline Subject wrong_subject(const std::string& source) {
    const Choice choice = choose(header_field(source, "Problem"));
    return {choice, contestant(wrong_program(source), choice), source};
}

// Its first failure must have the verdict that its header gives.
inline std::string check_wrong_solution(const Subject& wrong, const Cases& cases) {
    std::string got;
    judge_cases(wrong, only_sendable(cases), [&](const Outcome& outcome) {
        got = name_of(outcome.result.verdict);
        return outcome.result.accepted();
    });
    const std::string wanted = header_field(wrong.title, "Verdict");
    return got == wanted ? "" : wrong.title + ": it must get " + wanted + ", and got " + got;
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

// The format's answer by the steps of KMP must be its answer by the Z-function. And its generated
// cases must show each mistake that can change that answer.
inline std::string check_format(const Choice& choice, const Cases& cases) {
    const gen::Format& format = *format_of(choice);
    const std::vector<gen::Case> hard = short_and_hard_cases(format);
    const std::string right = format.output(hard);
    gen::Method by_kmp;
    by_kmp.table_step = by_kmp.search_step = gen::right_step;
    if (format.output(hard, &by_kmp) != right)
        return choice.asked + ": its answer and its oracle disagree";

    std::map<std::string, gen::File> made;
    const auto is_caught = [&](const gen::Method& method) {
        for (const TestCase& one : cases) {
            if (!one.is_generated()) continue;
            if (!made.count(one.name())) made[one.name()] = one.make();
            const gen::File& file = made[one.name()];
            if (!file.cases.empty() && format.output(file.cases, &method) != file.output)
                return true;
        }
        return false;
    };
    std::string gaps;
    for (const Wrong& wrong : wrong_solutions())
        for (const gen::Method& method : forms_in(format, wrong))
            if (format.output(hard, &method) != right && !is_caught(method))
                gaps += choice.asked + ": no case catches " + wrong.source + '\n';
    return gaps;
}

} // namespace judge
