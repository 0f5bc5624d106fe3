// The cases that are made when they are needed, from a description in tests/formats/.
#pragma once

#include "../generators/cases.hpp"
#include "../wrong/gather/wrong.hpp"
#include "cases.hpp"

namespace judge {

const std::uint64_t usual_seed = 1977;

// The judge's own, if it differs from its file's. Null if nobody has described it.
inline const gen::Format* format_of(const Choice& choice) {
    for (const std::string& name : {choice.target.id, choice.solution.name}) {
        if (choice.target.for_learner && gen::learners_formats().count(name))
            return &gen::learners_formats().at(name);
        if (gen::formats().count(name)) return &gen::formats().at(name);
    }
    return nullptr;
}

inline bool ends_in_empty_line(const Choice& choice) {
    const gen::Format* const format = format_of(choice);
    gen::Random random(usual_seed);
    return format && ends_with(format->output({gen::small_case(random, *format, 2)}), "\n\n");
}

// From the header of a file in tests/wrong.
inline std::string field_of(const std::string& source, const std::string& key) {
    return header_field(in_project(source), key);
}

// A mistake that replaces the whole answer belongs only to the problem in its header.
inline gen::Methods forms_in(const gen::Format& format, const Wrong& wrong) {
    const bool has_a_home = !wrong.mistake.empty() && wrong.mistake[0].answer;
    if (has_a_home && field_of(wrong.source, "Problem") != format.name) return {};
    return wrong.mistake;
}

inline gen::Methods mistakes_in(const gen::Format& format) {
    gen::Methods all;
    for (const Wrong& wrong : wrong_solutions())
        for (const gen::Method& form : forms_in(format, wrong)) all.push_back(form);
    return all;
}

// The small traps come first, since a failure on them is the easiest to read.
inline Cases generated_cases(const Choice& choice, std::uint64_t seed = usual_seed) {
    const gen::Format* const format = format_of(choice);
    if (!format) return {};
    Cases cases;
    for (const auto& recipes : {gen::traps(*format, mistakes_in(*format), seed),
                                gen::shapes(*format, !choice.solution.is_edition())})
        for (const gen::Recipe& recipe : recipes) cases.push_back({{}, recipe, format, seed});
    return cases;
}

// Enough to try a compiler or a processor: matches everywhere, long borders, and ordinary text.
inline Cases stored_and_a_few_large(const Choice& choice) {
    Cases cases = stored_cases(choice.solution);
    const gen::Format* const format = format_of(choice);
    if (!format) return cases;
    for (const gen::Recipe& recipe : gen::shapes(*format, true))
        if (contains(" one-letter fibonacci random-4-letters ", ' ' + recipe.name + ' '))
            cases.push_back({{}, recipe, format, usual_seed});
    return cases;
}

inline Cases stored_and_generated(const Choice& choice) {
    Cases cases = stored_cases(choice.solution);
    for (const TestCase& generated : generated_cases(choice)) cases.push_back(generated);
    return cases;
}

} // namespace judge
