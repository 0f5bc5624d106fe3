// Splits C++ source into lines, and tells code from comments and literals, for the bundler.
#pragma once

#include "text.hpp"

#include <algorithm>
#include <cctype>

namespace tools {

// A line as the preprocessor sees it: it runs on through a backslash, a block comment or a raw
// string.
struct SourceLine {
    int number;       // of its first physical line
    std::string text; // as written, without the last line end
    std::string code; // trimmed, with a space for each comment and no backslash-newline
};

namespace lexer {

inline bool is_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) || c == '_'; }

// The identifier or number that ends just before `at`.
inline std::string word_before(const std::string& source, std::size_t at) {
    std::size_t from = at;
    while (from > 0 && (is_word(source[from - 1]) || (source[from - 1] == '\'' && from < at &&
                                                      from > 1 && is_word(source[from - 2]))))
        --from;
    return source.substr(from, at - from);
}

inline std::size_t after(const std::string& source, const std::string& closer, std::size_t from) {
    const std::size_t at = source.find(closer, from);
    return at == std::string::npos ? source.size() : at + closer.size();
}

// Just past `closer`, or at the end of the line. A backslash takes the next character with it.
inline std::size_t quoted_end(const std::string& source, std::size_t at, char closer) {
    for (; at < source.size() && source[at] != '\n'; ++at) {
        if (source[at] == closer) return at + 1;
        if (source[at] == '\\') ++at;
    }
    return std::min(at, source.size());
}

// The end of the comment, literal or single character that starts at `at`.
inline std::size_t token_end(const std::string& source, std::size_t at) {
    if (source.compare(at, 2, "/*") == 0) return after(source, "*/", at + 2);
    if (source.compare(at, 2, "\\\n") == 0) return at + 2;
    if (source.compare(at, 2, "//") == 0) {
        do {
            at = source.find('\n', at + 1);
        } while (at != std::string::npos && source[at - 1] == '\\');
        return std::min(at, source.size());
    }
    if (source[at] != '"' && source[at] != '\'') return at + 1;
    const std::string prefix = word_before(source, at);
    if (source[at] == '\'' && std::isdigit(static_cast<unsigned char>(prefix[0])))
        return at + 1; // 1'000
    if (source[at] == '"' && contains(" R LR uR UR u8R ", ' ' + prefix + ' ')) {
        const std::string tag = source.substr(at + 1, source.find('(', at) - at - 1);
        return after(source, ')' + tag + '"', at + 1);
    }
    return quoted_end(source, at + 1, source[at]);
}

} // namespace lexer

inline std::vector<SourceLine> source_lines(std::string source) {
    if (starts_with(source, "\xef\xbb\xbf")) source.erase(0, 3);
    source = replaced(replaced(source, "\r\n", "\n"), "\r", "\n");
    std::vector<SourceLine> lines;
    int number = 1;
    for (std::size_t at = 0; at < source.size(); ++at) {
        SourceLine line = {number, "", ""};
        while (at < source.size() && source[at] != '\n') {
            const std::string token = source.substr(at, lexer::token_end(source, at) - at);
            line.text += token;
            if (starts_with(token, "//") || starts_with(token, "/*"))
                line.code += ' ';
            else if (token != "\\\n")
                line.code += token;
            at += token.size();
        }
        number += 1 + static_cast<int>(std::count(line.text.begin(), line.text.end(), '\n'));
        line.code = trimmed(line.code);
        lines.push_back(line);
    }
    return lines;
}

struct Directive {
    std::string name, argument; // both empty if the line is none
};

inline Directive directive(const SourceLine& line) {
    if (!starts_with(line.code, "#")) return {};
    const std::string rest = trimmed(line.code.substr(1));
    const auto end = std::find_if_not(rest.begin(), rest.end(), lexer::is_word);
    return {{rest.begin(), end}, trimmed({end, rest.end()})};
}

// Whether the file is wrapped in #ifndef X, #define X ... #endif.
inline bool has_guard(const std::vector<SourceLine>& lines) {
    std::vector<Directive> code;
    for (const SourceLine& line : lines)
        if (!line.code.empty()) code.push_back(directive(line));
    if (code.size() < 3 || code[0].name != "ifndef" || code[1].name != "define" ||
        code[0].argument != code[1].argument)
        return false;
    int depth = 0;
    for (std::size_t i = 0; i < code.size(); ++i) {
        if (depth == 1 && starts_with(code[i].name, "el")) return false;
        depth += starts_with(code[i].name, "if") - (code[i].name == "endif");
        if (depth == 0) return i + 1 == code.size();
    }
    return false;
}

} // namespace tools
