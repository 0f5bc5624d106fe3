// How each problem and edition writes a case, and its answer by the oracle.
#pragma once

#include "oracle.hpp"

#include <functional>
#include <map>

namespace gen {

// The problems about one word leave the pattern empty.
struct Case {
    std::string text, pattern;
};

enum class Frame { one_case, until_end, count_first, closing_zero, closing_dot };

struct Format {
    std::size_t longest_text, longest_pattern;
    Frame frame;
    std::function<std::string(const Case&)> write;
    std::function<std::string(const Case&, std::size_t number)> answer;
    std::size_t shortest_text = 1;
    std::string alphabet = "abcdefghijklmnopqrstuvwxyz"; // the simplest letters first

    bool pattern_fits = false; // the judge sends no pattern longer than its text

    bool allows(const Case& one) const {
        return one.text.size() >= shortest_text && one.text.size() <= longest_text &&
               one.pattern.empty() == (longest_pattern == 0) &&
               one.pattern.size() <= (pattern_fits ? one.text.size() : longest_pattern);
    }

    std::string input(const std::vector<Case>& cases) const {
        std::string text = frame == Frame::count_first ? std::to_string(cases.size()) + '\n' : "";
        for (const Case& one : cases) text += write(one);
        return text + (frame == Frame::closing_zero  ? "0\n"
                       : frame == Frame::closing_dot ? ".\n"
                                                     : "");
    }

    std::string output(const std::vector<Case>& cases) const {
        std::string text;
        for (std::size_t i = 0; i < cases.size(); ++i) text += answer(cases[i], i + 1);
        return text;
    }
};

template <class Number>
std::string joined(const std::vector<Number>& numbers, const char* separator) {
    std::string text;
    for (const Number number : numbers)
        text.append(text.empty() ? "" : separator).append(std::to_string(number));
    return text;
}

inline std::string one_per_line(const Numbers& numbers, std::size_t added = 0) {
    std::string text;
    for (const std::size_t number : numbers) text.append(std::to_string(number + added)) += '\n';
    return text;
}

inline std::string write_arrays(const std::vector<int>& text, const std::vector<int>& pattern) {
    return std::to_string(text.size()) + ' ' + std::to_string(pattern.size()) + '\n' +
           joined(text, " ") + '\n' + joined(pattern, " ") + '\n';
}

inline std::string first_start(const Numbers& starts, std::size_t base) {
    return (starts.empty() ? "-1" : std::to_string(starts[0] + base)) + '\n';
}

namespace layout {

using std::string;

inline Numbers starts(const Case& c) { return occurrences(c.text, c.pattern); }
inline bool on_ring(const Case& c) {
    return c.pattern.size() <= c.text.size() && !occurrences(c.text + c.text, c.pattern).empty();
}

inline string capitals(string text) {
    for (char& letter : text)
        letter = letter == '\n' ? letter : static_cast<char>(letter - 'a' + 'A');
    return text;
}

// The letters a to z stand for numbers that run together when joined as text, or agree in their low
// bits.
inline std::vector<int> numbers(const string& word) {
    const int palette[26] = {1,       2,      0,       -1,      11,      12,     21,
                             3,       -2,     10,      -11,     111,     257,    -255,
                             1001,    65537,  -65535,  12345,   -54321,  100000, 314159,
                             -271828, 999999, -999999, 1000000, -1000000};
    std::vector<int> values;
    for (const char letter : word) values.push_back(palette[letter - 'a']);
    return values;
}

// For leetcode-3036 a letter stands for a rise, a fall or a plateau.
inline std::vector<int> signs(const string& word) {
    std::vector<int> values;
    for (const char letter : word) values.push_back(1 - (letter - 'a') * 2 % 3);
    return values;
}
inline string walk_and_signs(const Case& c) {
    std::vector<int> walk = {3000000};
    for (const int sign : signs(c.text)) walk.push_back(walk.back() + sign * (1 + walk.back() % 2));
    return '[' + joined(walk, ",") + "]\n[" + joined(signs(c.pattern), ",") + "]\n";
}

// For leetcode-796, a rotation of the text, spoiled if the pattern does not occur.
inline Case with_goal(const Case& c) {
    string goal = c.text.substr(c.text.size() / 3) + c.text.substr(0, c.text.size() / 3);
    if (starts(c).empty()) goal.back() = c.pattern.back() == goal.back() ? 'z' : c.pattern.back();
    return {c.text, goal};
}

inline string text_first(const Case& c) { return c.text + '\n' + c.pattern + '\n'; }
inline string pattern_first(const Case& c) { return c.pattern + '\n' + c.text + '\n'; }
inline string word_alone(const Case& c) { return c.text + '\n'; }
inline string length_and_word(const Case& c) {
    return std::to_string(c.text.size()) + '\n' + c.text + '\n';
}
inline string quoted(const Case& c) {
    return '"' + c.text + "\"\n" + (c.pattern.empty() ? "" : '"' + c.pattern + "\"\n");
}

inline string bracketed(const Case& c, std::size_t) {
    return '[' + joined(starts(c), ", ") + "]\n";
}
inline string counted(const Case& c, std::size_t) {
    return std::to_string(starts(c).size()) + '\n';
}
inline string prefix_powers(const Case& c, std::size_t number) {
    string text = "Test case #" + std::to_string(number) + '\n';
    const Numbers power = powers(c.text);
    for (std::size_t i = 0; i < power.size(); ++i)
        if (power[i] > 1) text += std::to_string(i) + ' ' + std::to_string(power[i]) + '\n';
    return text + '\n';
}
inline string border_lengths(const Case& c, std::size_t) {
    Numbers lengths;
    for (const std::size_t period : periods(c.text))
        if (period < c.text.size()) lengths.push_back(c.text.size() - period);
    std::reverse(lengths.begin(), lengths.end());
    return joined(lengths, " ") + '\n';
}

} // namespace layout

inline Format fitting(Format format) {
    format.pattern_fits = true;
    return format;
}

inline const std::map<std::string, Format>& formats() {
    using namespace layout;
    using C = const Case&;
    using N = std::size_t;
    const N million = 1000000;
    static const std::map<std::string, Format> all = {
        {"all-occurrences",
         {million, million, Frame::until_end, text_first, bracketed, 1,
          "abcdefghijklmnopqrstuvwxyz "}},
        {"gfg-search-pattern",
         fitting({million, million, Frame::until_end, text_first, bracketed})},
        {"leetcode-28",
         {10000, 10000, Frame::until_end, quoted,
          [](C c, N) { return first_start(starts(c), 0); }}},
        {"cses-1753", {million, million, Frame::one_case, text_first, counted}},
        {"kattis-stringmatching",
         {3 * million, 2 * million, Frame::until_end, pattern_first,
          [](C c, N) { return joined(starts(c), " ") + '\n'; }}},
        {"aizu-alds1-14-b",
         {million, 10000, Frame::one_case, text_first,
          [](C c, N) { return one_per_line(starts(c)); }}},
        {"luogu-p3375",
         {million, million, Frame::one_case, [](C c) { return capitals(text_first(c)); },
          [](C c, N) {
              return one_per_line(starts(c), 1) + joined(longest_borders(c.pattern), " ") + '\n';
          }}},
        {"poj-3461", fitting({million, 10000, Frame::count_first,
                              [](C c) { return capitals(pattern_first(c)); }, counted})},
        {"spoj-nhay",
         {million, million, Frame::until_end,
          [](C c) { return std::to_string(c.pattern.size()) + '\n' + pattern_first(c); },
          [](C c, N number) { return (number > 1 ? "\n" : "") + one_per_line(starts(c)); }}},

        {"cyclic-substring",
         {99999, 99999, Frame::until_end, text_first,
          [](C c, N) { return on_ring(c) ? "yes\n" : "no\n"; }}},
        {"aizu-itp1-8-d", fitting({100, 100, Frame::one_case, text_first,
                                   [](C c, N) { return on_ring(c) ? "Yes\n" : "No\n"; }})},
        {"leetcode-796",
         {100, 100, Frame::until_end, [](C c) { return quoted(with_goal(c)); },
          [](C c, N) { return on_ring(with_goal(c)) ? "true\n" : "false\n"; }}},

        {"prefix-periodicity",
         {million, 0, Frame::closing_zero, length_and_word, prefix_powers, 2}},
        {"spoj-period", {million, 0, Frame::count_first, length_and_word, prefix_powers, 2}},
        {"poj-2406",
         {million, 0, Frame::closing_dot, word_alone,
          [](C c, N) { return one_per_line({powers(c.text).back()}); }}},
        {"cses-1732", {million, 0, Frame::one_case, word_alone, border_lengths}},
        {"cses-1733",
         {million, 0, Frame::one_case, word_alone,
          [](C c, N) { return joined(periods(c.text), " ") + '\n'; }}},
        {"leetcode-459",
         {10000, 0, Frame::until_end, quoted,
          [](C c, N) { return powers(c.text).back() > 1 ? "true\n" : "false\n"; }}},

        {"integer-subarray",
         {million, 10000, Frame::count_first,
          [](C c) { return write_arrays(numbers(c.text), numbers(c.pattern)); },
          [](C c, N) { return first_start(starts(c), 1); }}},
        {"leetcode-3036", fitting({million - 1, million - 1, Frame::until_end, walk_and_signs,
                                   [](C c, N) {
                                       return one_per_line(
                                           {occurrences(signs(c.text), signs(c.pattern)).size()});
                                   }})},
    };
    return all;
}

} // namespace gen
