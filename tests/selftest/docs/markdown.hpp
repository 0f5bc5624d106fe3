// Just enough Markdown to check the READMEs.
#pragma once

#include "../../../common/tools/support/files.hpp"
#include "../../../common/tools/support/text.hpp"

#include <cctype>
#include <set>

namespace markdown {

using namespace tools;
using Strings = std::vector<std::string>;
using Table = std::vector<Strings>; // its rows, without the one of dashes

inline std::vector<fs::path> pages() {
    std::vector<fs::path> all = {"README.md",          "common/README.md", "common/fast/README.md",
                                 "problems/README.md", "tests/README.md",  "tests/judge/README.md",
                                 "common/CHANGELOG.md"};
    for (const fs::path& folder : entries("problems"))
        if (fs::exists(folder / "README.md")) all.push_back(folder / "README.md");
    return all;
}

// Each stretch of text between an `open` and the next `close`.
inline Strings all_between(const std::string& text, const std::string& open,
                           const std::string& close) {
    Strings found;
    for (std::size_t from = 0, to = 0; (from = text.find(open, to)) != std::string::npos;
         to += close.size()) {
        from += open.size();
        if ((to = text.find(close, from)) == std::string::npos) break;
        found.push_back(text.substr(from, to - from));
    }
    return found;
}

inline Strings blocks(const std::string& text, const std::string& language) {
    return all_between(text, "```" + language + '\n', "```");
}

// The text outside fenced blocks.
inline std::string prose(const std::string& text) {
    std::string outside;
    for (const std::string& part : all_between("```" + text + "```", "```", "```")) outside += part;
    return outside;
}

// As GitHub makes them from the headings.
inline std::set<std::string> anchors(const std::string& text) {
    std::set<std::string> all;
    for (const std::string& line : split(prose(text), '\n')) {
        if (!starts_with(line, "#")) continue;
        std::string anchor;
        for (const unsigned char c : line.substr(line.find(' ') + 1))
            if (std::isalnum(c) || c == ' ' || c == '-')
                anchor += c == ' ' ? '-' : static_cast<char>(std::tolower(c));
        all.insert(anchor);
    }
    return all;
}

inline std::vector<Table> tables(const std::string& text) {
    std::vector<Table> all;
    bool inside = false;
    for (const std::string& line : split(prose(text), '\n')) {
        if (starts_with(line, "|") && !inside) all.emplace_back();
        inside = starts_with(line, "|");
        if (!inside || line.find_first_not_of("|-: ") == std::string::npos) continue;
        Strings cells = split(line.substr(1), '|');
        for (std::string& cell : cells) cell = trimmed(cell);
        all.back().push_back(cells);
    }
    return all;
}

} // namespace markdown
