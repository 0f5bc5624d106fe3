// Takes from kmp.hpp the declarations that some code names. Students edit that file, and this reads
// it word by word, not as a compiler does. So whatever it does not understand, it keeps.
#pragma once

#include "../support/tokens.hpp"

#include <set>
#include <utility>

namespace tools {

class Header {
public:
    explicit Header(const std::string& source) {
        std::vector<SourceLine> lines = source_lines(source);
        if (has_guard(lines)) empty_the_guard(lines);
        Part part;
        for (const SourceLine& line : lines) {
            const std::string name = directive(line).name;
            open_ifs_ += starts_with(name, "if") - (name == "endif");
            const bool between_parts = part.tokens.empty(),
                       is_include = between_parts && name == "include" && open_ifs_ == 0;
            if (is_include) includes_.insert(line.code);
            if (is_include || (between_parts && trimmed(line.text).empty())) {
                part = Part(); // the comment so far was not about a declaration
                part.after_gap = true;
                continue;
            }
            part.text += line.text + '\n';
            part.tokens = tokens_of(part.text);
            if (is_whole(part.tokens)) add(std::exchange(part, Part()));
        }
        parts_.push_back(part);
    }

    const std::set<std::string>& includes() const { return includes_; }

    // The parts that have these names, and the parts that those name, in order. A function may
    // have several forms. Unless `all_forms` is set, only the first one comes.
    std::string parts_named(Tokens names, bool all_forms) const {
        std::vector<bool> kept(parts_.size());
        for (bool grew = true; std::exchange(grew, false);) {
            for (std::size_t i = 0; i < parts_.size(); ++i) {
                const Part& part = parts_[i];
                if (kept[i] || (part.scope != none && !kept[part.scope])) continue;
                if (!part.name.empty() && !has(names, {part.name})) continue;
                if (part.is_a_later_form && !all_forms) continue;
                kept[i] = grew = true;
                names.insert(names.end(), part.tokens.begin(), part.tokens.end());
            }
        }
        return text_of(kept);
    }

private:
    static constexpr int none = -1;

    struct Part {
        std::string text, name; // one with no name comes whenever its namespace does
        Tokens tokens;
        int scope = none; // the part that opens its namespace
        bool after_gap = false, is_a_later_form = false;
    };

    static void empty_the_guard(std::vector<SourceLine>& lines) {
        const auto is_code = [](const SourceLine& line) { return !line.code.empty(); };
        for (int i = 0; i < 2; ++i) *std::find_if(lines.begin(), lines.end(), is_code) = {};
        *std::find_if(lines.rbegin(), lines.rend(), is_code) = {};
    }

    static long open_braces(const Tokens& tokens) {
        return std::count(tokens.begin(), tokens.end(), "{") -
               std::count(tokens.begin(), tokens.end(), "}");
    }
    static bool opens_a_namespace(const Tokens& tokens) {
        return tokens[0] == "namespace" && open_braces(tokens) > 0;
    }
    static bool is_whole(const Tokens& tokens) {
        return !tokens.empty() && (tokens[0] == "#" || opens_a_namespace(tokens) ||
                                   (contains(";}", tokens.back()) && open_braces(tokens) <= 0));
    }

    void add(Part part) {
        const Tokens& tokens = part.tokens;
        part.scope = scope_;
        if (opens_a_namespace(tokens)) {
            scope_ = static_cast<int>(parts_.size());
            if (tokens[1] != "{") part.name = tokens[1];
        } else if (scope_ != none && open_braces(tokens) < 0) {
            scope_ = parts_[scope_].scope;
        } else if (scope_ != none && tokens[0] != "#") {
            part.name = name_in(tokens);
            part.is_a_later_form = !part.name.empty() && defined_.count(part.name);
            if (tokens.back() == "}") defined_.insert(part.name);
        }
        parts_.push_back(part);
    }

    // Of a class, a function or a single constant. Anything else gets none.
    static std::string name_in(const Tokens& tokens) {
        const bool is_template = tokens[0] == "template";
        std::size_t at = is_template ? closing(tokens, 1, ">") + 1 : 0;
        if (at + 2 >= tokens.size()) return "";
        if (tokens[at] == "class" || tokens[at] == "struct")
            return tokens[tokens.size() - 2] == "}" ? tokens[at + 1] : "";
        for (++at; at + 1 < tokens.size() && !contains("(={", tokens[at]); ++at)
            if (tokens[at] == "operator") return "";
        const bool is_function = tokens[at] == "(" && (is_template || tokens.back() == "}"),
                   is_constant = tokens[0] == "const" && !has(tokens, {","});
        return (is_function || is_constant) && lexer::is_word(tokens[at - 1][0]) ? tokens[at - 1]
                                                                                 : "";
    }

    std::string text_of(const std::vector<bool>& kept) const {
        std::string text;
        bool gap = false;
        for (std::size_t i = 0; i < parts_.size(); ++i) {
            gap = gap || parts_[i].after_gap;
            if (!kept[i] || parts_[i].tokens.empty()) continue;
            text += (gap ? "\n" : "") + parts_[i].text;
            gap = false;
        }
        return text;
    }

    std::set<std::string> includes_, defined_;
    std::vector<Part> parts_;
    int scope_ = none, open_ifs_ = 0; // while the source is read
};

} // namespace tools
