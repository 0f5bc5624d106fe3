// Step 4: compares an output with the expected one, and shows where they part.
#pragma once

#include "../../common/tools/catalog.hpp"

#include <cctype>

namespace judge {

using namespace tools;

struct Difference {
    bool whitespace_only;
    std::string description;
};

namespace comparing {

inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool is_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) || c == '-'; }

inline std::string without_trailing_space(const std::string& text) {
    std::string result;
    for (const char c : text + '\n') {
        while (c == '\n' && !result.empty() && (result.back() == ' ' || result.back() == '\t'))
            result.pop_back();
        result += c;
    }
    return result.erase(result.find_last_not_of('\n') + 1);
}

// Without whitespace, except that "1 23" stays apart from "12 3".
inline std::string squeezed(const std::string& text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (is_space(text[i])) continue;
        if (!result.empty() && is_space(text[i - 1]) && is_word(result.back()) && is_word(text[i]))
            result += ' ';
        result += text[i];
    }
    return result;
}

inline std::size_t line_start(const std::string& text, std::size_t at) {
    return at == 0 ? 0 : text.rfind('\n', at - 1) + 1;
}

// The line around `at`, cut to fit, and the column of the excerpt at which `at` is shown.
inline std::pair<std::string, std::size_t> excerpt(const std::string& text, std::size_t at) {
    const std::size_t reach = 28, start = line_start(text, at);
    if (start == text.size()) return {"(the output ends here)", 0};
    const std::size_t from = at - std::min(at - start, reach);
    const std::size_t end = std::min(text.find('\n', at), text.size() - 1) + 1;
    std::string shown = from > start ? "...\"" : "\"";
    for (std::size_t i = from; i < at; ++i) shown += visible(text[i]);
    const std::size_t column = shown.size();
    for (std::size_t i = at; i < std::min(end, at + reach); ++i) shown += visible(text[i]);
    return {shown + (end > at + reach ? "\"..." : "\""), column};
}

inline std::size_t line_number(const std::string& text, std::size_t at) {
    return 1 + std::count(text.begin(), text.begin() + at, '\n');
}

inline std::string describe(const std::string& expected, std::size_t i, const std::string& actual,
                            std::size_t j) {
    const auto [shown, column] = excerpt(actual, j);
    std::string place = "line " + std::to_string(line_number(actual, j)) + ", column " +
                        std::to_string(j - line_start(actual, j) + 1);
    if (line_number(expected, i) != line_number(actual, j))
        place += ", against line " + std::to_string(line_number(expected, i)) +
                 " of the answer (this judge ignores where lines end)";
    return place + "\nexpected  " + excerpt(expected, i).first + "\nactual    " + shown + '\n' +
           std::string(10 + column, ' ') + "^\n";
}

// Moves both places over whitespace, for as long as they stay on lines of the same number.
inline void skip_space_together(const std::string& expected, std::size_t& i,
                                const std::string& actual, std::size_t& j) {
    for (;; ++i, ++j) {
        while (is_space(expected[i]) && expected[i] != '\n') ++i;
        while (is_space(actual[j]) && actual[j] != '\n') ++j;
        if (expected[i] != '\n' || actual[j] != '\n') return;
    }
}

// If all the equal tokens stand on the same lines, it shows the first line that differs. If not,
// the output has a layout of its own, and it shows the first token that differs.
inline std::optional<Difference> token_difference(const std::string& expected,
                                                  const std::string& actual) {
    const auto ends = [](const std::string& text, std::size_t at) {
        return at == text.size() || is_space(text[at]);
    };
    bool same_lines = true;
    for (std::size_t i = 0, j = 0;;) {
        skip_space_together(expected, i, actual, j);
        const std::size_t line_i = i, line_j = j;
        while (is_space(expected[i])) ++i;
        while (is_space(actual[j])) ++j;
        if (i == expected.size() && j == actual.size()) return std::nullopt;
        const bool parted = i != line_i || j != line_j;
        for (; !ends(expected, i) && !ends(actual, j) && expected[i] == actual[j]; ++i) ++j;
        if (!ends(expected, i) || !ends(actual, j))
            return Difference{false, same_lines && parted
                                         ? describe(expected, line_i, actual, line_j)
                                         : describe(expected, i, actual, j)};
        same_lines = same_lines && !parted;
    }
}

} // namespace comparing

// Nothing if a judge that compares in this way would accept `actual`. CRLF always counts as LF.
inline std::optional<Difference> difference(std::string expected, std::string actual,
                                            Compare mode) {
    using namespace comparing;
    if (expected == actual) return std::nullopt;
    expected = replaced(expected, "\r\n", "\n");
    actual = replaced(actual, "\r\n", "\n");
    if (mode == Compare::tokens) return token_difference(expected, actual);
    if (mode == Compare::lines) {
        expected = without_trailing_space(expected);
        actual = without_trailing_space(actual);
    }
    if (expected == actual) return std::nullopt;
    const std::size_t at =
        std::mismatch(expected.begin(), expected.end(), actual.begin(), actual.end()).first -
        expected.begin();
    return Difference{squeezed(expected) == squeezed(actual), describe(expected, at, actual, at)};
}

} // namespace judge
