// Takes from a header the declarations that some code uses. It reads kmp.hpp and io/short.hpp, and
// relies on their layout: a declaration has its lines to itself, under its comment.
#pragma once

#include "../support/tokens.hpp"

#include <set>
#include <utility>

namespace tools {

class Header {
public:
    explicit Header(const std::string& source) {
        std::vector<int> open = {none};
        Part part;
        for (const SourceLine& line : source_lines(source)) {
            if (directive(line).name == "include") includes_.push_back(line);
            if (starts_with(line.code, "#") || line.text.empty()) {
                part = Part(); // the comment so far was not about a declaration
                part.after_gap = true;
                continue;
            }
            part.text += line.text + '\n';
            part.tokens = tokens_of(part.text);
            part.scope = open.back();
            if (part.tokens.empty() || !classify(part)) continue;
            if (part.kind == Kind::opens) open.push_back(static_cast<int>(parts_.size()));
            if (part.tokens[0] == "}") open.pop_back();
            parts_.push_back(std::exchange(part, Part()));
        }
    }

    bool offers(const std::string& name) const {
        return std::any_of(parts_.begin(), parts_.end(),
                           [&](const Part& part) { return part.name == name; });
    }

    // The parts that `code` needs, in order. Adds their system headers to `includes`. Unless
    // `all_overloads` is set, the commas of a call pick one overload.
    std::string used_by(Tokens code, bool all_overloads, std::set<std::string>& includes) const {
        std::vector<bool> kept(parts_.size());
        for (bool grew = true; std::exchange(grew, false);) {
            for (std::size_t i = 0; i < parts_.size(); ++i) {
                const Part& part = parts_[i];
                if (kept[i] || (part.scope != none && !kept[part.scope])) continue;
                if (!is_used(part, code, all_overloads)) continue;
                kept[i] = grew = true;
                code.insert(code.end(), part.tokens.begin(), part.tokens.end());
            }
        }
        for (const SourceLine& line : includes_)
            if (is_wanted(line, code)) includes.insert(line.code);
        return text_of(kept);
    }

private:
    static constexpr int none = -1;
    enum class Kind { opens, function, other, belongs_to_scope };

    struct Part {
        std::string text, name;
        Tokens tokens;
        Kind kind = Kind::other;
        int scope = none;       // the part that opens its namespace or class
        std::size_t commas = 0; // between a function's parameters
        bool after_gap = false;
    };

    // An #include with the mark "[paste if used: a b]" comes only with a name that holds a or b.
    static bool is_wanted(const SourceLine& include, const Tokens& code) {
        const Tokens names = words(between(include.text, "[paste if used:", "]"));
        for (const std::string& name : names)
            for (const std::string& token : code)
                if (contains(token, name)) return true;
        return names.empty();
    }

    static std::size_t commas_of_call(const Tokens& tokens, std::size_t at) {
        return std::count(tokens.begin() + at, tokens.begin() + closing(tokens, at, ")"), ",");
    }

    // Finds the part's kind and name, or returns false if it goes on in the next line.
    bool classify(Part& part) const {
        const Tokens& tokens = part.tokens;
        const auto first = [&](const char* mark) -> std::size_t {
            return std::find(tokens.begin(), tokens.end(), mark) - tokens.begin();
        };
        const std::size_t call = first("("), value = std::min({first("="), first("["), first(";")});
        if (tokens[0] == "}" || (tokens.size() == 2 && tokens[1] == ":")) {
            part.kind = Kind::belongs_to_scope;
        } else if (tokens.back() == "{" && call == tokens.size()) {
            part.kind = Kind::opens;
            part.name = tokens[tokens.size() - 2];
        } else if (!contains(";}", tokens.back()) ||
                   std::count(tokens.begin(), tokens.end(), "{") !=
                       std::count(tokens.begin(), tokens.end(), "}")) {
            return false;
        } else if (value < call) {
            part.name = tokens[value - 1];
        } else {
            part.name = tokens[call - 1];
            const bool unnamed = first("operator") < call || parts_[part.scope].name == part.name;
            part.kind = unnamed ? Kind::belongs_to_scope : Kind::function;
            part.commas = commas_of_call(tokens, call);
        }
        return true;
    }

    // Such as the last word of std::count or std::string::npos.
    static bool is_from_std(const Tokens& code, std::size_t at) {
        while (at >= 3 && code[at - 1] == ":" && code[at - 2] == ":") at -= 3;
        return code[at] == "std";
    }

    // Any mention counts, except a name from std and a call that fits another overload.
    bool is_used(const Part& part, const Tokens& code, bool all_overloads) const {
        if (part.kind == Kind::belongs_to_scope) return true;
        for (std::size_t i = 0; i + 1 < code.size(); ++i) {
            if (code[i] != part.name || is_from_std(code, i)) continue;
            if (part.kind != Kind::function || all_overloads || code[i + 1] != "(") return true;
            const std::size_t commas = commas_of_call(code, i + 1);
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
            if (!kept[i]) continue;
            text += (gap && parts_[i].text != "};\n" ? "\n" : "") + parts_[i].text;
            gap = false;
        }
        return text;
    }

    std::vector<SourceLine> includes_;
    std::vector<Part> parts_;
};

} // namespace tools
