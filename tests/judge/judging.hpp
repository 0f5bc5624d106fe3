// Runs a subject on its cases, and explains the first failures.
#pragma once

#include "explain/notes.hpp"

namespace judge {

struct Outcome {
    Result result;
    std::string input; // kept only after a failure
};

// Whether this format's answers end in an empty line, which an answer file then may have lost.
inline bool ends_in_empty_line(const Choice& choice) {
    const gen::Format* const format = format_of(choice);
    if (!format) return false;
    gen::Random random(usual_seed);
    return ends_with(format->output({gen::small_case(random, *format, 2)}), "\n\n");
}

// Editors and archives drop the last newlines of a file, so the answer may be short of them.
inline bool lost_last_newline(const Subject& subject, const std::string& expected,
                              const Result& result) {
    const std::string answer = replaced(expected, "\r\n", "\n"),
                      ending = ends_in_empty_line(subject.choice) ? "\n\n" : "\n";
    if (ends_with(answer, ending)) return false;
    const std::string whole = answer.substr(0, answer.find_last_not_of('\n') + 1) + ending;
    return !difference(whole, result.run.output, subject.who.compare);
}

// The first build that fails, or else the subject's own result.
inline Result judge_builds(const Subject& subject, const fs::path& input,
                           const std::string& expected,
                           const std::optional<std::string>& refusal = std::nullopt) {
    Result result = judge_input(subject.who, input, expected, refusal);
    for (const Command& other : subject.others) {
        if (!result.accepted()) break;
        Result theirs =
            judge_input({other, subject.who.limits, subject.who.compare}, input, expected, refusal);
        theirs.reason += "in the build " + other[0] + '\n';
        if (!theirs.accepted()) return theirs;
    }
    return result;
}

inline Outcome judge_stored(Subject subject, const TestCase& one) {
    const auto& [path, answer] = one.files;
    if (!fs::exists(answer)) return {{"??", answer.string() + " is missing\n", {}}, ""};
    const std::string input = read_file(path), expected = read_answer(answer);
    if (!subject.checked.empty() && (!one.judge_could_send() || saved_oddly(input)))
        subject.who.command = subject.checked;
    std::optional<std::string> refusal;
    if (one.has_marker(".err")) refusal = read_file(with_extension(path, ".err"));
    Result result = judge_builds(subject, path, expected, refusal);
    if (result.verdict == "PE" && lost_last_newline(subject, expected, result))
        result = {"AC", "", result.run};
    return {result, result.accepted() ? "" : input};
}

// Nothing for a shape that the format has no room for.
inline std::optional<Outcome> judge_case(const Subject& subject, const TestCase& one) {
    if (!one.make) return judge_stored(subject, one);
    const gen::File file = one.make();
    if (file.input.empty()) return std::nullopt;
    const Scratch scratch;
    Outcome outcome = {judge_builds(subject, scratch.write("input", file.input), file.output), ""};
    if (!outcome.result.accepted()) outcome.input = file.input;
    return outcome;
}

inline void explain_failure(const Subject& subject, const TestCase& one, const Outcome& outcome) {
    print_failure(outcome.result);
    if (outcome.result.verdict == "??") return;
    const bool small = outcome.input.size() <= 400 && copies(outcome.input, "\n") <= 24;
    if (small && !is_utf16(outcome.input)) {
        std::printf("    input:\n");
        print_block(outcome.input, 25, 8);
    } else if (!small && format_of(subject.choice) && outcome.result.verdict != "TLE" &&
               outcome.result.verdict != "MLE") {
        std::printf("    the input is large; for a small one, try: %s\n",
                    subject.command("stress").c_str());
    }
    print_hint(subject, outcome.result, outcome.input);
    if (one.make) {
        const gen::File file = one.make();
        write_file(one.files.input, file.input);
        write_file(one.files.answer, file.output);
    }
    std::printf("    repeat: %s DATA=%s\n", subject.command("judge").c_str(),
                shell_word(one.files.input.string()).c_str());
}

// More details, or more timeouts, only make the user scroll or wait.
const int most_detailed = 3, most_timeouts = 3;

inline Tally judge_aloud(const Subject& subject, const Cases& cases) {
    Tally tally;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const auto outcome = judge_case(subject, cases[i]);
        if (!outcome) continue;
        const Result& result = outcome->result;
        tally.add(result, cases[i].name());
        print_row(result.verdict, result.run.seconds, result.run.kilobytes, cases[i].name());
        if (!result.accepted() && tally.failed <= most_detailed)
            explain_failure(subject, cases[i], *outcome);
        if (tally.verdicts["TLE"] == most_timeouts && i + 1 < cases.size()) {
            std::printf("Stopped after %d timeouts; the later cases were not run.\n",
                        most_timeouts);
            break;
        }
    }
    return tally;
}

} // namespace judge
