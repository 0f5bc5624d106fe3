// Picks the few warnings of a compiler that most often mean a bug.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "crash.hpp"

namespace judge {

// A signed number beside an unsigned one is harmless, unless it is negative and their order counts.
// So the line must have a name that is set to -1 or compared with it, or must subtract.
inline bool may_order_a_negative(const Tokens& line, const Tokens& code) {
    if (!has(line, {"<"}) && !has(line, {">"})) return false;
    for (const std::string& name : line)
        if (lexer::is_word(name[0]) &&
            (has(code, {name, "=", "-", "1"}) || has(code, {name, "=", "=", "-", "1"})))
            return true;
    for (std::size_t i = 1; i + 1 < line.size(); ++i)
        if (line[i] == "-" && line[i - 1] != "-" && !contains("->", line[i + 1])) return true;
    return false;
}

inline bool has_an_empty_body(const Tokens& line) {
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        if (!has({"if", "for", "while"}, {line[i]})) continue;
        const std::size_t next = closing(line, i + 1, ")") + 1;
        if (next < line.size() && line[next] == ";") return true;
    }
    return false;
}

// The surest come first, and there is one for a line.
inline std::vector<Finding> likely_bugs(const std::string& diagnostics, const std::string& source) {
    const std::string text = source_text(source);
    const std::vector<std::string> lines = split(text, '\n');
    const Tokens code = tokens_of(text);
    // Two things that the warning holds, and what we say.
    const char* const stray =
        "the ; after this if, for or while ends it, so it does not cover the next line";
    const char* const kinds[][3] = {
        {"return-type]", "", "this function can end without a return"},
        {"-Wempty-body]", "", stray},
        {"-Wmisleading-indentation]", "", stray},
        {"-Wparentheses]", "assignment", "this test assigns with =; to compare, write =="},
        {"-Wparentheses]", "^", "^ is exclusive or, and not a power"},
        {"-Wxor-used-as-pow]", "", "^ is exclusive or, and not a power"},
        {"uninitialized]", "", "this may use a variable that has no value yet"},
        {"-Wsign-compare]", "",
         "compares with an unsigned number, so a value below 0 counts as huge"},
        {"-Wformat", "", "the format does not fit the arguments"}};
    std::vector<Finding> found;
    std::set<int> seen;
    for (const auto& [flag, detail, sentence] : kinds) {
        for (const std::string& warning : split(diagnostics, '\n')) {
            const std::size_t line = line_named_in(warning, source);
            if (line == 0 || line > lines.size() || !contains(warning, flag) ||
                !contains(warning, detail))
                continue;
            const Tokens here = tokens_of(lines[line - 1]);
            if (contains(flag, "sign") && !may_order_a_negative(here, code)) continue;
            if (sentence == stray && !has_an_empty_body(here)) continue;
            if (seen.insert(static_cast<int>(line)).second)
                found.push_back({static_cast<int>(line), sentence});
        }
    }
    return found;
}

} // namespace judge
