// Takes from kmp.hpp the declarations that some code uses. Students edit that file, and this reads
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
            if (is_include) includes_.push_back(line);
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

    // The parts that `code` needs, in order. Adds their system headers to `includes`. Unless
    // `all_overloads` is set, the commas of a call pick one overload.
    std::string used_by(const Tokens& code, bool all_overloads,
                        std::set<std::string>& includes) const {
        std::vector<bool> kept(parts_.size());
        Tokens all = code;
        for (bool grew = true; std::exchange(grew, false);) {
            for (std::size_t i = 0; i < parts_.size(); ++i) {
                const Part& part = parts_[i];
                if (kept[i] || (part.scope != none && !kept[part.scope])) continue;
                if (!is_used(part, all, all_overloads)) continue;
                kept[i] = grew = true;
                all.insert(all.end(), part.tokens.begin(), part.tokens.end());
            }
        }
        for (const SourceLine& line : includes_) {
            const std::string needs = between(line.text, "[paste if used: ", "]");
            if (needs.empty() || has(all, {needs})) includes.insert(line.code);
        }
        return text_of(kept);
    }

    bool offers(const std::string& name) const {
        return std::any_of(parts_.begin(), parts_.end(), [&](const Part& part) {
            return part.scope != none && part.name == name;
        });
    }

private:
    static constexpr int none = -1;

    struct Part {
        std::string text, name; // one with no name comes whenever its namespace does
        Tokens tokens;
        int scope = none;  // the part that opens its namespace
        int commas = none; // between a function's parameters
        bool after_gap = false;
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

    static int commas_of_call(const Tokens& tokens, std::size_t at) {
        return std::count(tokens.begin() + at, tokens.begin() + closing(tokens, at, ")"), ",");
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
            find_name(part);
        }
        parts_.push_back(part);
    }

    // Of a class, a function or a single constant.
    static void find_name(Part& part) {
        const Tokens& tokens = part.tokens;
        std::size_t at = tokens[0] == "template" ? closing(tokens, 1, ">") + 1 : 0;
        if (at + 2 >= tokens.size()) return;
        if (tokens[at] == "class" || tokens[at] == "struct") {
            if (tokens[tokens.size() - 2] == "}") part.name = tokens[at + 1];
            return;
        }
        for (++at; at + 1 < tokens.size() && !contains("(={", tokens[at]); ++at)
            if (tokens[at] == "operator") return;
        if (tokens[at] == "(" && tokens.back() == "}") part.commas = commas_of_call(tokens, at);
        if (part.commas != none || (tokens[0] == "const" && !has(tokens, {","})))
            if (lexer::is_word(tokens[at - 1][0])) part.name = tokens[at - 1];
    }

    // Any mention counts, except a call that fits another overload.
    bool is_used(const Part& part, const Tokens& code, bool all_overloads) const {
        if (part.name.empty()) return true;
        for (std::size_t i = 0; i + 1 < code.size(); ++i) {
            if (code[i] != part.name) continue;
            if (part.commas == none || all_overloads || code[i + 1] != "(") return true;
            const int commas = commas_of_call(code, i + 1);
            const auto fits = [&](const Part& other) {
                return other.name == part.name && other.commas == commas;
            };
            if (fits(part) || std::none_of(parts_.begin(), parts_.end(), fits)) return true;
        }
        return false;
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

    std::vector<SourceLine> includes_;
    std::vector<Part> parts_;
    int scope_ = none, open_ifs_ = 0; // while the source is read
};

} // namespace tools
