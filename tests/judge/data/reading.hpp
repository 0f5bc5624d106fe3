// Reads the cases back out of a stored input, to shrink it or to answer it. It needs no parser for
// each format: a guess is right if the format writes it in the same way.
#pragma once

#include "../../generators/format.hpp"
#include "../system/settings.hpp"

#include <optional>

namespace judge {

// The text and the pattern are each a line, a word of a line, or a line without its quotes.
inline std::optional<gen::Case> case_in(const gen::Format& format, const std::string& written) {
    std::vector<std::string> pieces = {""};
    for (const std::string& line : split(written, '\n')) {
        const std::size_t space = std::min(line.find(' '), line.size());
        for (const std::string& piece :
             {line, line.substr(0, space), trimmed(line.substr(space)), between(line, "\"", "\"")})
            if (piece.find_first_not_of(format.alphabet) == std::string::npos)
                pieces.push_back(piece);
    }
    for (const std::string& text : pieces)
        for (const std::string& pattern : pieces)
            if (const gen::Case one = {text, pattern};
                format.allows(one) && format.write(one) == written)
                return one;
    return std::nullopt;
}

// None if the format would write them in another way, or if the statement does not allow them.
inline std::vector<gen::Case> cases_in(const gen::Format& format, const std::string& input) {
    const std::string letter = format.alphabet.substr(0, 1);
    const std::size_t lines_each =
        copies(format.write({letter, format.has_pattern() ? letter : ""}), "\n");
    std::vector<std::string> lines = split(replaced(input, "\r\n", "\n"), '\n');
    if (!lines.empty() && lines.back() + '\n' == format.closing) lines.pop_back();
    std::vector<gen::Case> cases;
    for (std::size_t at = format.frame == gen::Frame::count_first; at < lines.size();) {
        std::string written;
        for (std::size_t i = 0; i < lines_each && at < lines.size(); ++i)
            written += lines[at++] + '\n';
        const std::optional<gen::Case> one = case_in(format, written);
        if (!one) return {};
        cases.push_back(*one);
    }
    if (!format.allows(cases)) return {};
    if (format.frame == gen::Frame::count_first &&
        trimmed(lines[0]) != std::to_string(cases.size()))
        return {};
    return cases;
}

} // namespace judge
