// Step 2: the loop over the cases, for make test and make judge alike.
#pragma once

#include "generated.hpp"
#include "subject.hpp"

namespace judge {

struct Outcome {
    TestCase test;
    Result result;
    gen::File file = {}; // the input and its answer
};

inline bool is_tiny(const gen::File& file) { return file.input.size() <= bytes_of_a_tiny_input; }

inline Result judge_file(const Contestant& who, const gen::File& file) {
    const Scratch scratch;
    return judge_input(who, scratch.write("input", file.input), file.output);
}

inline bool needs_checked_reader(const TestCase& one) {
    return !one.is_generated() &&
           (!one.judge_could_send() || !is_plain_text(read_file(one.files.input)));
}

// LeetCode and GeeksforGeeks show an answer like `Output: "bbabb"` or `[0,3]`. This is what a
// driver prints for it.
inline std::string as_a_driver_prints(const std::string& answers) {
    std::string printed;
    for (std::string line : split(answers, '\n')) {
        if (starts_with(line, "Output:")) line = trimmed(line.substr(line.find(':') + 1));
        const std::string value = trimmed(line);
        if (value.size() >= 2 && value.front() == '"' && value.back() == '"')
            line = value.substr(1, value.size() - 2);
        else if (starts_with(value, "["))
            line = replaced(replaced(value, " ", ""), ",", ", ");
        printed += line + '\n';
    }
    return printed;
}

// The ways to print a stored answer that count as right. The first is the usual one.
inline std::vector<std::string> forms_of(const std::string& stored, const Choice& choice) {
    std::vector<std::string> forms = {stored}; // a CMD may print a class's answer as it is stored
    if (choice.solution.is_class()) forms.insert(forms.begin(), as_a_driver_prints(stored));
    // Editors and archives drop the last newlines of a file.
    const std::string answer = replaced(forms[0], "\r\n", "\n"),
                      ending = ends_in_empty_line(choice) ? "\n\n" : "\n";
    if (!ends_with(answer, ending))
        forms.push_back(answer.substr(0, answer.find_last_not_of('\n') + 1) + ending);
    return forms;
}

inline Result judge_each_build(Subject subject, const fs::path& input, const std::string& expected,
                               const std::optional<std::string>& refusal = std::nullopt) {
    Result result = judge_input(subject.who, input, expected, refusal);
    if (!result.accepted() || subject.second_build.empty() ||
        subject.second_build == subject.who.command)
        return result;
    subject.who.command = subject.second_build;
    Result second = judge_input(subject.who, input, expected, refusal);
    second.details = trimmed(second.details) + "\nin the build " + subject.second_build[0];
    return second.accepted() ? result : second;
}

// For an answer that the user brought: a file, or what their BRUTE printed. `input` holds `text`.
inline Outcome judge_by_answer(const Subject& subject, const fs::path& input,
                               const std::string& text, const std::string& answer,
                               const std::optional<std::string>& refusal = std::nullopt) {
    const std::vector<std::string> forms = forms_of(answer, subject.choice);
    Result result = judge_each_build(subject, input, forms[0], refusal);
    const bool differs =
        result.reason == Reason::other_output || result.reason == Reason::other_whitespace;
    if (differs && std::any_of(forms.begin() + 1, forms.end(), [&](const std::string& form) {
            return !difference(form, result.run.output, subject.who.compare);
        }))
        result = {Reason::none, result.run};
    return {{}, result, {{}, text, forms[0]}};
}

inline std::string why_no_answer(const Pair& files) {
    if (is_compiled(files.answer)) return files.answer.string() + " is a compiled program";
    return files.input.extension() == ".in" ? files.answer.string() + " is missing"
                                            : "we found no answer for it";
}

inline Outcome judge_stored(Subject subject, const TestCase& one) {
    fs::path input = one.files.input;
    if (!one.has_answer()) subject.who = unchecked(subject.who);
    std::optional<std::string> refusal;
    if (!subject.checked_reader_build.empty() && needs_checked_reader(one)) {
        subject.who.command = subject.checked_reader_build;
        if (one.has_marker(".err")) refusal = read_file(with_extension(input, ".err"));
    }
    // No judge sends UTF-16 or a byte-order mark, so only our own programs must read them.
    const std::string text = subject.reads_utf16 ? read_file(input) : read_decoded(input);
    std::optional<Scratch> scratch;
    if (!fs::is_regular_file(input) || (!subject.reads_utf16 && text != read_file(input)))
        input = scratch.emplace().write("input", text);

    Outcome outcome = judge_by_answer(
        subject, input, text, one.has_answer() ? read_decoded(one.files.answer) : "", refusal);
    outcome.test = one;
    if (outcome.result.reason == Reason::no_answer)
        outcome.result.details = why_no_answer(one.files);
    return outcome;
}

// Nothing for a shape that the format has no room for.
inline std::optional<Outcome> judge_case(const Subject& subject, const TestCase& one) {
    if (!one.is_generated()) return judge_stored(subject, one);
    gen::File file = one.make();
    if (file.input.empty()) return std::nullopt;
    const Scratch scratch;
    Result result = judge_each_build(subject, scratch.write("input", file.input), file.output);
    return Outcome{one, std::move(result), std::move(file)};
}

// After such a case, the others would only make the user wait.
inline bool ends_the_judging(const Outcome& one) {
    return one.result.verdict() == Verdict::TLE ||
           (one.result.broke_a_limit() && is_tiny(one.file));
}

// Hands each outcome to `take`, which returns false to stop. Tells whether all the cases were run.
inline bool judge_cases(const Subject& subject, const Cases& cases,
                        const std::function<bool(const Outcome&)>& take) {
    for (const TestCase& one : cases) {
        const std::optional<Outcome> outcome = judge_case(subject, one);
        if (outcome && (!take(*outcome) || ends_the_judging(*outcome)))
            return &one == &cases.back();
    }
    return true;
}

} // namespace judge
