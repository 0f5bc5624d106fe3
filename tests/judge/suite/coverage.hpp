// Checks on the cases themselves: that they catch each wrong solution, and each mistake wherever it
// matters. A check returns what went amiss, or nothing.
#pragma once

#include "../../generators/words.hpp"
#include "../explain/mistakes.hpp"
#include "../judging.hpp"

namespace judge {

// Under the project's own limits, which are the stricter.
inline Subject wrong_subject(const std::string& source) {
    Subject subject = own_solution(choose(header_field(source, "Problem")));
    subject.who.command = wrong_program(source);
    subject.checked.clear();
    return subject;
}

// It must get the verdict in its header.
inline std::string escape_of(const std::string& source) {
    const Subject subject = wrong_subject(source);
    const std::string wanted = header_field(source, "Verdict");
    std::string verdict = "AC";
    for (const TestCase& one : only_sendable(own_cases(subject.choice))) {
        if (const auto outcome = judge_case(subject, one)) verdict = outcome->result.verdict;
        if (verdict != "AC") break;
    }
    return verdict == wanted ? "" : source + ": it must get " + wanted + ", and got " + verdict;
}

// Cases found without the generators' help: every short one, and one that defeats a hash.
inline std::vector<gen::Case> telling_cases(const gen::Format& format) {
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
    if (format.alphabet.find('a') != std::string::npos &&
        format.alphabet.find('A') != std::string::npos && format.allows(gen::Case{"aAa", "aaa"}))
        cases.push_back({"aAa", "aaa"});
    return cases;
}

// The format's two answers must agree, and a learner's generated cases must show each mistake that
// can change its answer.
inline std::string gaps_in(const Choice& choice) {
    const gen::Format& format = *format_of(choice);
    const std::vector<gen::Case> telling = telling_cases(format);
    const std::string right = format.output(telling);
    if (const gen::Method flawless; format.output(telling, &flawless) != right)
        return choice.asked + ": its answer and its oracle disagree";

    const Cases cases = generated_cases(choice);
    std::vector<gen::File> made;
    const auto catches = [&](const gen::Method& method) {
        for (std::size_t i = 0; i < cases.size(); ++i) {
            if (i == made.size()) made.push_back(cases[i].make());
            if (!made[i].cases.empty() && format.output(made[i].cases, &method) != made[i].output)
                return true;
        }
        return false;
    };
    std::string gaps;
    for (const Wrong& wrong : wrong_solutions())
        for (const gen::Method& method : wrong.mistake)
            if (format.output(telling, &method) != right && !catches(method))
                gaps += choice.asked + ": no case catches " + wrong.source + '\n';
    return gaps;
}

} // namespace judge
