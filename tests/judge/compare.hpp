// Step 4: compares an output with the expected one, and shows where they part.
#pragma once

#include "../../common/tools/catalog/catalog.hpp"

#include <cctype>
#include <cstring>

namespace judge {

using namespace tools;

struct Difference {
    bool whitespace_only;
    std::string description;
};

namespace comparing {

inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool is_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) || c == '-'; }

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

// A place in an output as it was printed. Past its last line come lines that it does not have.
struct Cursor {
    const std::string& text;
    std::size_t at = 0, line = 1;

    bool at_end() const { return at == text.size(); }
    // The CR of a CRLF counts as the LF, and so does the end of the text.
    char letter() const {
        const char* const here = text.c_str() + at;
        return at_end() || (here[0] == '\r' && here[1] == '\n') ? '\n' : *here;
    }
    bool at_line_end() const { return letter() == '\n'; }
    bool in_token() const { return !is_space(letter()); }
    bool has_its_line() const {
        return line_start(text, at) < text.size() &&
               line == std::size_t(1 + std::count(text.begin(), text.begin() + at, '\n'));
    }

    void next_line() {
        at = std::min(text.find('\n', at), text.size() - 1) + 1;
        ++line;
    }
    void skip_in_line(const char* blanks) { at += std::strspn(text.c_str() + at, blanks); }
    void skip_to_token() {
        for (; !at_end() && !in_token(); ++at) line += text[at] == '\n';
    }
};

// The cursor's line, cut to fit, and the column of the excerpt at which the cursor is shown.
inline std::pair<std::string, std::size_t> excerpt(const Cursor& cursor) {
    if (!cursor.has_its_line()) return {"(the output ends here)", 0};
    const std::string& text = cursor.text;
    const std::size_t reach = 28, at = cursor.at, start = line_start(text, at);
    const std::size_t from = at - std::min(at - start, reach);
    const std::size_t end = std::min(text.find('\n', at), text.size() - 1) + 1;
    std::string shown = from > start ? "...\"" : "\"";
    for (std::size_t i = from; i < at; ++i) shown += visible(text[i]);
    const std::size_t column = shown.size();
    for (std::size_t i = at; i < std::min(end, at + reach); ++i) shown += visible(text[i]);
    return {shown + (end > at + reach ? "\"..." : "\""), column};
}

inline std::string describe(const Cursor& expected, const Cursor& actual) {
    const auto [shown, caret] = excerpt(actual);
    const std::size_t column =
        actual.has_its_line() ? actual.at - line_start(actual.text, actual.at) + 1 : 1;
    std::string place =
        "line " + std::to_string(actual.line) + ", column " + std::to_string(column);
    if (expected.line != actual.line)
        place += ", against line " + std::to_string(expected.line) +
                 " of the answer (this judge ignores where lines end)";
    return place + "\nexpected  " + excerpt(expected).first + "\nactual    " + shown + '\n' +
           std::string(10 + caret, ' ') + "^\n";
}

// Describes the first line that differs, or gives nothing. With `trim`, spaces at a line's end do
// not count, and a line that is not there equals an empty one.
inline std::string line_difference(Cursor expected, Cursor actual, bool trim) {
    const auto line_end_of = [&](Cursor cursor) {
        if (trim) cursor.skip_in_line(" \t");
        return cursor;
    };
    while (!expected.at_end() || !actual.at_end()) {
        while (!expected.at_line_end() && expected.letter() == actual.letter())
            ++expected.at, ++actual.at;
        const Cursor left = line_end_of(expected), right = line_end_of(actual);
        if (!left.at_line_end() || !right.at_line_end() ||
            (!trim && left.at_end() != right.at_end()))
            return describe(expected, actual);
        expected.next_line(), actual.next_line();
    }
    return "";
}

// If all the equal tokens stand on the same lines, it describes the first line that differs. If
// not, the output has a layout of its own, and it describes the first token that differs.
inline std::string token_difference(Cursor expected, Cursor actual) {
    const char* const blanks = " \t\r\v\f";
    for (bool same_lines = true;;) {
        expected.skip_in_line(blanks), actual.skip_in_line(blanks);
        if (expected.at_end() && actual.at_end()) return "";
        if (expected.at_line_end() && actual.at_line_end()) {
            expected.next_line(), actual.next_line();
            continue;
        }
        const Cursor left = expected, right = actual;
        expected.skip_to_token(), actual.skip_to_token();
        const bool parted = left.at_line_end() || right.at_line_end();
        while (expected.in_token() && expected.letter() == actual.letter())
            ++expected.at, ++actual.at;
        if (expected.in_token() || actual.in_token())
            return same_lines && parted ? describe(left, right) : describe(expected, actual);
        same_lines = same_lines && !parted;
    }
}

} // namespace comparing

// Nothing if a judge that compares in this way would accept `actual`. CRLF always counts as LF.
inline std::optional<Difference> difference(const std::string& expected, const std::string& actual,
                                            Compare mode) {
    using namespace comparing;
    if (expected == actual) return std::nullopt;
    const std::string first = mode == Compare::tokens
                                  ? token_difference({expected}, {actual})
                                  : line_difference({expected}, {actual}, mode == Compare::lines);
    if (first.empty()) return std::nullopt;
    if (mode == Compare::tokens) return Difference{false, first};
    if (squeezed(expected) == squeezed(actual)) return Difference{true, first};
    // A space at a line's end must not hide the line that is wrong.
    return Difference{false, line_difference({expected}, {actual}, true)};
}

} // namespace judge
