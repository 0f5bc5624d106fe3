// Experiments on reading and printing. Each changes one thing, and leaves the task the same. It
// gives a cause if the result shows something, and nothing if not.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "inquiry.hpp"

namespace judge::experiments {

using std::string;

// Nothing is changed. A program whose result varies makes any change look like a cure. With a
// checker, a program may choose its answer by chance, so only the verdict counts.
inline Found run_again(const Inquiry& q) {
    const Result& first = q.failure.result;
    const Deadline deadline(3);
    for (int runs = 0; runs < 10 && !first.broke_a_limit() && !deadline.passed(); ++runs) {
        const Result again = judge_file(q.subject.who, q.failure.file);
        const bool other_output = !q.has_a_checker() && again.run.output != first.run.output;
        if (!again.broke_a_limit() && (again.verdict() != first.verdict() || other_output))
            return Cause{"We ran this input again, and the result was different.",
                         "Look for a variable with no value, an index outside an array, or a use "
                         "of random numbers or the clock."};
    }
    return {};
}

inline Found saved_plainly(const Inquiry& q) {
    gen::File file = q.failure.file;
    const auto passes_as = [&](const string& input) {
        return std::exchange(file.input, input) != input && q.passes(file);
    };
    if (passes_as(replaced(file.input, "\xc2\xa0", " ")))
        return Cause{"It passes when the input has plain spaces.",
                     "This file has no-break spaces, which no judge sends. They often come from "
                     "copying a web page."};
    if (passes_as(replaced(file.input, "\r\n", "\n")))
        return Cause{"It passes when the lines end in LF.",
                     "In this file they end in CRLF. Look at what happens to the CR."};
    return {};
}

inline Found without_the_last_line_end(const Inquiry& q) {
    const auto passes_without = [&](gen::File file) {
        if (!ends_with(file.input, "\n")) return false;
        file.input.pop_back();
        return q.passes(file);
    };
    if (!q.is_cured_by(passes_without)) return {};
    const bool one_case = q.format() && q.format()->frame != gen::Frame::until_end;
    return Cause{"It passes when the input has no last line end.",
                 "Look at how it reads a line: readline and fgets keep the line end." +
                     string(one_case ? "" : " Look also at how it finds the end of the input.")};
}

inline Found with_letters_for_spaces(const Inquiry& q) {
    Shrinker::Cases cases = q.failure.file.cases;
    const string used = letters_of(cases);
    if (!contains(used, " ")) return {};
    const std::size_t unused = q.format()->alphabet.find_first_not_of(used);
    if (unused == string::npos) return {};
    const string letter = q.format()->alphabet.substr(unused, 1);
    for (gen::Case& one : cases)
        one = {replaced(one.text, " ", letter), replaced(one.pattern, " ", letter)};
    if (!q.passes(q.format()->file(cases))) return {};
    return Cause{"It passes when each space is changed to a letter.",
                 "Here a space is a letter like any other. Look at each place that treats it in "
                 "another way: in the reading, or as a separator."};
}

// Two cases with the same answer cannot tell which one is printed. So this tries the first case
// with another that passes alone, and has another answer.
inline Found printing_one_answer(const Inquiry& q) {
    const auto printed_for = [&](const Shrinker::Cases& cases) {
        return words(q.run(q.format()->file(cases), q.subject.who).run.output);
    };
    const gen::Case& first = q.failure.file.cases[0];
    const Tokens first_answer = printed_for({first});
    for (const gen::File& sample : q.samples()) {
        const Tokens last_answer = words(sample.output);
        if (last_answer == first_answer || last_answer.empty() || !q.passes(sample)) continue;
        const Tokens printed = printed_for({first, sample.cases[0]});
        if (printed == first_answer && !first_answer.empty())
            return Cause{"Each case passes alone, and only the first answer is printed.",
                         "An input can hold many cases. Look at the loop that reads them."};
        if (printed == last_answer)
            return Cause{"Each case passes alone, and only the last answer is printed.",
                         "Look at the place where it prints. That must happen once for each case."};
        break;
    }
    return {};
}

inline Found each_case_alone(const Inquiry& q) {
    const Shrinker::Cases& cases = q.failure.file.cases;
    if (cases.size() < 2 || cases.size() > 30) return {}; // more would take too long
    string alone;
    for (const gen::Case& one : cases) {
        const gen::File file = q.format()->file({one});
        const Result result = q.run(file, q.subject.who);
        if (file.input.empty() || !result.accepted()) return {};
        alone += result.run.output;
    }
    const bool ended = q.failure.result.ran_to_its_end();
    if (ended && q.output() == alone)
        return Cause{"Each case passes alone, and together they print just what they print alone.",
                     "Look at what must stand between two answers, such as a line end. Or at what "
                     "must differ between them, such as the number of the case."};
    if (q.verdict() == Verdict::PE)
        return Cause{"Each case passes alone.", "Look at what is printed between two answers."};
    if (ended && words(q.output()).size() < words(alone).size())
        if (Found cause = printing_one_answer(q)) return cause;
    return Cause{"Each case passes alone, but not together with the others.",
                 "Look for a variable or an array that is not reset for a new case. Look also at "
                 "how the next case is read."};
}

inline bool has_only_small_numbers(const string& input) {
    const Tokens numbers = words(input);
    return std::all_of(numbers.begin(), numbers.end(),
                       [](const string& number) { return number.size() == 1 && number != "0"; });
}

// Where a letter stands for a number, the first letters stand for the smallest ones. Where the
// format has kinds of values, a letter stands for a step between two numbers. Another letter would
// be another task there, so only the kind changes.
inline gen::File in_small_numbers(const gen::Format& format, Shrinker::Cases cases) {
    const string used = letters_of(cases);
    for (gen::Case& one : cases) {
        one.values = 0;
        if (format.kinds_of_values > 1) continue;
        for (string* part : {&one.text, &one.pattern})
            for (char& letter : *part) letter = format.alphabet[used.find(letter)];
    }
    return format.file(cases);
}

// One pass could be luck, so other inputs must pass with small numbers too.
inline Found with_small_numbers(const Inquiry& q) {
    const gen::File& shown = q.failure.file;
    if (shown.cases.empty() || shown.input.find_first_of(q.format()->alphabet) != string::npos ||
        has_only_small_numbers(shown.input))
        return {};
    const auto passes_when_small = [&](const gen::File& file) {
        const gen::File small = in_small_numbers(*q.format(), file.cases);
        return small.output == file.output && q.passes(small);
    };
    if (!passes_when_small(shown) || !q.on_every_sample(passes_when_small)) return {};
    return Cause{
        "It passes when the numbers are replaced by small ones.",
        "Look at how it reads, stores and compares a number that is large, negative or 0."};
}

inline Found printed_nothing(const Inquiry& q) {
    const auto is_silent = [&](const gen::File& sample) {
        return q.run(sample, q.subject.who).run.output.empty();
    };
    if (!q.failure.result.ran_to_its_end() || !q.output().empty() || !q.format() ||
        !q.on_every_sample(is_silent))
        return {};
    if (q.is_command() && q.subject.choice.solution.is_class())
        return Cause{"It printed nothing.",
                     "This judge wants a class, and CMD= does not call one. Use SRC= for your "
                     "file. Or let the command read the arguments itself, and print the result."};
    return Cause{"It printed nothing, on any input that was tried.",
                 "Is the code that prints ever reached? If it prints through a writer or a buffer, "
                 "flush that at the end."};
}

// Takes out the words that no answer could hold, or else their whole lines.
inline Found without_other_text(const Inquiry& q) {
    if (q.verdict() != Verdict::WA || !q.format()) return {};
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
    if (first.empty() || (other_words != answer && other_lines != answer)) return {};
    return Cause{"The right answer is there, but with other text, as in this line:\n    " + first +
                     '\n',
                 "Print only the answer. Notes for yourself can go to standard error."};
}

// Whether a copy of the source passes, with each first text replaced by the second.
inline bool is_cured_in_a_copy(const Inquiry& q, const std::map<string, string>& changes) try {
    if (q.is_command()) return false;
    const string &source = q.subject.source, text = source_text(source);
    string changed = text;
    for (const auto& [old, by] : changes) changed = replaced(changed, old, by);
    if (changed == text) return false;
    const Scratch folder;
    const fs::path copy = folder.write("copy" / fs::path(source).filename(), changed);
    const Contestant who = build({q.subject.settings, q.subject.choice, source, folder, copy}).who;
    return q.is_cured_by([&](const gen::File& file) { return q.run(file, who).accepted(); });
} catch (const CompileError&) {
    return false;
}

inline Found with_streams_in_step(const Inquiry& q) {
    if (q.is_command()) return {};
    const Tokens code = tokens_of(source_text(q.subject.source)),
                 from_c = words("scanf printf getchar putchar gets puts stdin stdout");
    if (std::find_first_of(code.begin(), code.end(), from_c.begin(), from_c.end()) == code.end() ||
        !is_cured_in_a_copy(q, {{"sync_with_stdio(", "sync_with_stdio(true || "},
                                {"sync_with_stdio (", "sync_with_stdio(true || "}}))
        return {};
    return Cause{"It passes without the call of sync_with_stdio(false).",
                 "After that call, cin and cout must not be mixed with scanf, printf and the like. "
                 "Use only one kind."};
}

inline Found skipping_the_line_end(const Inquiry& q) {
    const string& input = q.failure.file.input;
    if (input.find_first_not_of("0123456789 \r") != input.find('\n') ||
        !is_cured_in_a_copy(q, {{"getline(cin", "getline(cin >> std::ws"},
                                {"getline(std::cin", "getline(std::cin >> std::ws"},
                                {"cin.getline(", "cin.operator>>(std::ws).getline("},
                                {"fgets(", "(scanf(\" \"), fgets)("},
                                {".nextLine(", ".skip(\"\\\\s*\").nextLine("}}))
        return {};
    return Cause{"It passes when a line end is skipped before each line is read.",
                 "Look at the first line that is read after a number. The end of that number's "
                 "line is still there.\n" +
                     where_to_read("tests/wrong/cin-then-getline.cpp")};
}

// Here the generated cases were the experiment.
inline Found on_thue_morse_words(const Inquiry& q) {
    if (!q.all_failures.only_on_thue_morse) return {};
    return Cause{"Of the cases that were run, it fails only on Thue-Morse words.",
                 "Those differ, but have the same hash modulo 2^64 with any base. If you use such "
                 "a hash, take it modulo a large prime, or use KMP.\n" +
                     where_to_read("tests/wrong/hash-modulo-2-64.cpp")};
}

} // namespace judge::experiments
