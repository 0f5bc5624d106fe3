// Experiments on reading and printing. Each changes one thing, and leaves the task the same. It
// gives a sentence if the result shows something, and nothing if not.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "../languages/building.hpp"
#include "../stress/shrink.hpp"
#include "inquiry.hpp"

namespace judge::experiments {

using std::string;

inline string saved_plainly(const Inquiry& q) {
    gen::File file = q.failure.file;
    const auto passes_as = [&](const string& input) {
        return std::exchange(file.input, input) != input && q.passes(file);
    };
    if (passes_as(decoded(file.input).value_or(file.input)))
        return "It passes when the input is saved as plain UTF-8. This file is in UTF-16, or "
               "starts with a byte-order mark, and no judge sends that.";
    if (passes_as(replaced(file.input, "\xc2\xa0", " ")))
        return "It passes when the input has plain spaces. This file has no-break spaces, which no "
               "judge sends. They often come from copying a web page.";
    if (passes_as(replaced(file.input, "\r\n", "\n")))
        return "It passes when the lines end in LF. In this file they end in CRLF, and your "
               "program keeps the CR.";
    return "";
}

inline string without_the_last_line_end(const Inquiry& q) {
    const auto passes_without = [&](gen::File file) {
        if (!ends_with(file.input, "\n")) return false;
        file.input.pop_back();
        return q.passes(file);
    };
    if (!q.is_cured_by(passes_without)) return "";
    const bool one_case = q.format() && q.format()->frame != gen::Frame::until_end;
    return "It passes when the input has no last line end. So your program keeps the line end in "
           "what it reads, as readline and fgets do." +
           string(one_case ? "" : " Or it reads one more case after the last line end.");
}

inline string with_letters_for_spaces(const Inquiry& q) {
    Shrinker::Cases cases = q.failure.file.cases;
    const string used = letters_of(cases);
    if (!contains(used, " ")) return "";
    const std::size_t unused = q.format()->alphabet.find_first_not_of(used);
    if (unused == string::npos) return "";
    const string letter = q.format()->alphabet.substr(unused, 1);
    for (gen::Case& one : cases)
        one = {replaced(one.text, " ", letter), replaced(one.pattern, " ", letter)};
    if (!q.passes(q.format()->file(cases))) return "";
    return "It passes when each space is changed to a letter. So your program strips spaces, or "
           "reads words. Here a space is a letter too: read whole lines, and remove only the line "
           "end.";
}

inline string each_case_alone(const Inquiry& q) {
    const Shrinker::Cases& cases = q.failure.file.cases;
    if (cases.size() < 2 || cases.size() > 30) return ""; // more would take too long
    for (const gen::Case& one : cases)
        if (!q.passes(q.format()->file({one}))) return "";
    if (q.verdict() == Verdict::PE)
        return "Each case passes alone. So look at what is printed between two answers.";
    if (words(q.output()) == words(q.format()->output({cases[0]})) && !words(q.output()).empty())
        return "Each case passes alone, and only the first answer is printed. Does your program "
               "read one case only? An input can hold many.";
    return "Each case passes alone. So your program keeps something from the case before, such as "
           "a variable that is not reset. Or it does not read all of the input.";
}

inline bool has_only_small_numbers(const string& input) {
    const Tokens numbers = words(input);
    return std::all_of(numbers.begin(), numbers.end(),
                       [](const string& number) { return number.size() == 1 && number != "0"; });
}

// Where letters stand for numbers, the first letters stand for the smallest ones. Those also have
// other signs and sums, so a pass counts only if other inputs pass with small numbers too.
inline string with_small_numbers(const Inquiry& q) {
    const gen::File& shown = q.failure.file;
    if (shown.cases.empty() || shown.input.find_first_of(q.format()->alphabet) != string::npos ||
        has_only_small_numbers(shown.input))
        return "";
    const auto passes_when_small = [&](const gen::File& file) {
        Shrinker::Cases cases = file.cases;
        const string used = letters_of(cases);
        for (gen::Case& one : cases) {
            one.values = 0;
            for (string* part : {&one.text, &one.pattern})
                for (char& letter : *part) letter = q.format()->alphabet[used.find(letter)];
        }
        return q.passes(q.format()->file(cases));
    };
    if (!passes_when_small(shown) || !q.on_every_sample(passes_when_small)) return "";
    return "It passes when the numbers are replaced by small ones. So look at how it reads and "
           "stores a number that is large, negative or 0.";
}

// The built program names the function only if the call was compiled.
inline string reads_a_file(const Inquiry& q) {
    const string& program = q.subject.who.command[0];
    if (q.is_command() || !has(tokens_of(source_text(q.subject.source)), {"freopen"}) ||
        !fs::exists(program) || !contains(read_file(program), "freopen") ||
        q.subject.choice.solution.is_class() || !q.always_prints_the_same())
        return "";
    const Judge judge = judge_of(q.subject.choice.target.id);
    return "freopen makes the program use files, but the judge uses standard input and output. " +
           (judge.has(no_online_judge_macro)
                ? "Remove it. " + judge.name + " does not define ONLINE_JUDGE."
                : "Remove it, or put it under #ifndef ONLINE_JUDGE.");
}

inline string printed_nothing(const Inquiry& q) {
    if (!q.failure.result.ran_to_its_end() || !q.output().empty() || !q.always_prints_the_same())
        return "";
    if (q.is_command() && q.subject.choice.solution.is_class())
        return "It printed nothing. This judge wants a class, and CMD= does not call one. Use SRC= "
               "for your file. Or let the command read the arguments itself, and print the result.";
    return "It printed nothing, on any input that was tried. Is the code that prints ever reached? "
           "If it prints through a writer or a buffer, flush that at the end.";
}

// Takes out the words that no answer could hold, or else their whole lines.
inline string without_other_text(const Inquiry& q) {
    if (q.verdict() != Verdict::WA || !q.format()) return "";
    string known = gen::digits + q.failure.file.output, first;
    for (const gen::File& sample : q.samples()) known += sample.output;
    Tokens other_words, other_lines;
    for (const string& line : split(q.output(), '\n')) {
        Tokens kept = words(line);
        const auto is_foreign = [&](const string& word) {
            return word.find_first_not_of(known) != string::npos;
        };
        const auto rest = std::remove_if(kept.begin(), kept.end(), is_foreign);
        other_words.insert(other_words.end(), kept.begin(), rest);
        if (rest == kept.end()) other_lines.insert(other_lines.end(), kept.begin(), rest);
        if (rest != kept.end() && first.empty()) first = line;
    }
    const Tokens answer = words(q.failure.file.output);
    if (first.empty() || (other_words != answer && other_lines != answer)) return "";
    return "The right answer is there, but with other text, as in this line:\n    " + first +
           "\nPrint only the answer. Notes for yourself can go to standard error.";
}

// This one changes a copy of the source: each read of a line skips white space first.
inline string skipping_the_line_end(const Inquiry& q) try {
    if (q.is_command()) return "";
    const char* const repairs[][2] = {{"getline(cin", "getline(cin >> std::ws"},
                                      {"getline(std::cin", "getline(std::cin >> std::ws"},
                                      {"cin.getline(", "cin.operator>>(std::ws).getline("},
                                      {"fgets(", "(scanf(\" \"), fgets)("},
                                      {".nextLine(", ".skip(\"\\\\s*\").nextLine("}};
    const string &source = q.subject.source, &input = q.failure.file.input,
                 text = source_text(source);
    string repaired = text;
    for (const auto& [old, by] : repairs) repaired = replaced(repaired, old, by);
    if (repaired == text || input.find_first_not_of("0123456789 \r") != input.find('\n')) return "";
    const Scratch folder;
    const fs::path copy = folder.write("copy" / fs::path(source).filename(), repaired);
    const Contestant who = build({q.subject.choice, source, folder, copy}).who;
    const auto passes = [&](const gen::File& file) { return judge_file(who, file).accepted(); };
    if (!q.is_cured_by(passes)) return "";
    return "It passes when a line end is skipped before each line is read. So after a number, "
           "your program reads the empty rest of that number's line.\n" +
           where_to_read("tests/wrong/cin-then-getline.cpp");
} catch (const CompileError&) {
    return "";
}

// Here the generated cases were the experiment.
inline string on_thue_morse_words(const Inquiry& q) {
    if (!q.only_on_thue_morse) return "";
    return "It fails only on Thue-Morse words. Those differ, but have the same hash modulo 2^64 "
           "with any base. If you use such a hash, take it modulo a large prime, or use KMP.\n" +
           where_to_read("tests/wrong/hash-modulo-2-64.cpp");
}

inline string remark_of_the_format(const Inquiry& q) {
    if (!q.format() || !q.format()->remark) return "";
    return q.format()->remark(q.failure.file.input, q.output());
}

} // namespace judge::experiments
