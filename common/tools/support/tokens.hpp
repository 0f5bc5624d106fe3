// Source code as a list of words and marks.
#pragma once

#include "source_lines.hpp"

namespace tools {

using Tokens = std::vector<std::string>;

// Words and single marks. A literal is just its quote, and comments are gone.
inline Tokens tokens_of(const std::string& source) {
    Tokens tokens;
    for (const SourceLine& line : source_lines(source)) {
        const std::string& code = line.code;
        for (std::size_t at = 0, end = 0; at < code.size(); at = end) {
            const bool word = lexer::is_word(code[at]);
            end = lexer::token_end(code, at);
            while (word && end < code.size() && lexer::is_word(code[end])) ++end;
            if (code[at] != ' ' && code[at] != '\t')
                tokens.push_back(code.substr(at, word ? end - at : 1));
        }
    }
    return tokens;
}

inline bool has(const Tokens& tokens, const Tokens& run) {
    return std::search(tokens.begin(), tokens.end(), run.begin(), run.end()) != tokens.end();
}

// The index of the bracket that closes the one at `at`, or the size if none does.
inline std::size_t closing(const Tokens& tokens, std::size_t at, const char* closer) {
    const std::string& opener = tokens[at];
    for (int depth = 0; at < tokens.size(); ++at)
        if ((depth += (tokens[at] == opener) - (tokens[at] == closer)) == 0) break;
    return at;
}

} // namespace tools
