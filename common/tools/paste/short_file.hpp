// Puts into a solution just the parts of kmp.hpp and io/short.hpp that it uses. It reads the code
// word by word, not as a compiler does. So wherever it is not sure, it keeps more.
#pragma once

#include "../support/files.hpp"
#include "parts.hpp"

namespace tools {

namespace shortening {

inline bool is_name(const std::string& token) { return lexer::is_word(token[0]); }

enum class Allowed { strings, strings_and_vectors };

// Whether the code declares this name with an allowed type, and never with another.
inline bool is_declared(const Tokens& code, const std::string& name, Allowed allowed) {
    bool declared = false;
    for (std::size_t at = 2; at < code.size(); ++at) {
        if (code[at] != name) continue;
        std::size_t type = at - 1;
        while (type > 2 && code[type] == "," && is_name(code[type - 1])) type -= 2; // T a, b, name
        if (code[type] == "&") --type;
        const bool is_vector = code[type] == ">" && code[type - 1] != ">" && code[type - 1] != "-";
        if (code[type] == "string" || (is_vector && allowed == Allowed::strings_and_vectors))
            declared = true;
        else if (is_vector || code[type] == "*" || (is_name(code[type]) && code[type] != "return"))
            return false;
    }
    return declared;
}

// Whether each use of these functions is a call like f(a + b, c), with names of the allowed types.
inline bool calls_take(const Tokens& code, const Tokens& functions, Allowed allowed) {
    for (std::size_t at = 0; at + 1 < code.size(); ++at) {
        if (!has(functions, {code[at]})) continue;
        std::size_t open = at + 1;
        if (code[open] == "<") open = closing(code, open, ">") + 2; // Matcher<T> name(
        if (open >= code.size() || code[open] != "(") return false;
        for (std::size_t i = open + 1; i < closing(code, open, ")"); ++i)
            if (code[i] != "," && code[i] != "+" && !is_declared(code, code[i], allowed))
                return false;
    }
    return true;
}

inline Tokens searches() { return {"find_all", "find_first", "count", "for_each_match"}; }

// If so, the library gets no C string, and each comma in a call of it ends an argument.
inline bool calls_are_plain(const Tokens& code) {
    return calls_take(code, searches(), Allowed::strings_and_vectors) &&
           calls_take(code, {"prefix_function", "Matcher", "detail"}, Allowed::strings_and_vectors);
}

// detail::length(s) is there for C strings. For all else it is s.size().
inline std::string without_c_strings(std::string header) {
    const std::string call = "detail::length(";
    for (std::size_t at = 0; (at = header.find(call, at)) != std::string::npos;)
        header.replace(header.find(')', at), 1, ".size()").erase(at, call.size());
    return header;
}

inline const Header& short_pair() {
    static const Header pair(read_file("common/io/short.hpp"));
    return pair;
}

inline bool includes_ours(const SourceLine& line) {
    const auto [name, header] = directive(line);
    return name == "include" &&
           (contains(header, "common/kmp.hpp") || contains(header, "common/io.hpp"));
}

} // namespace shortening

// Why the solution needs whole headers, or nothing if their used parts will do.
inline std::string why_not_short(const std::string& source) {
    using namespace shortening;
    for (const SourceLine& line : source_lines(source))
        if (const auto [name, header] = directive(line);
            name == "include" && !includes_ours(line) &&
            (!starts_with(header, "<") || contains(header, ".hpp")))
            return "it includes " + header;
    const Tokens code = tokens_of(source);
    if (has(code, {"using", "namespace", "io"})) return "it has \"using namespace io\"";
    for (std::size_t i = 3; i < code.size(); ++i) {
        const bool member = code[i - 1] == "." && (has(code, {"Input", "&", code[i - 2]}) ||
                                                   has(code, {"Output", "&", code[i - 2]}));
        const bool qualified = code[i - 3] == "io" && code[i - 1] == ":";
        if ((member || qualified) && !short_pair().offers(code[i]))
            return "it uses \"" + code[i] + "\", which common/io/short.hpp does not have";
    }
    return "";
}

// The includes and the parts go where the first #include stood. One under an #if stays there.
inline std::string with_used_parts(const std::string& source) {
    using namespace shortening;
    std::set<std::string> includes;
    std::string before, after, *body = &before;
    int open_ifs = 0;
    for (const SourceLine& line : source_lines(source)) {
        const std::string name = directive(line).name;
        open_ifs += starts_with(name, "if") - (name == "endif");
        if (name == "include" && open_ifs == 0) {
            if (!includes_ours(line)) includes.insert(line.code);
            body = &after;
        } else if (!includes_ours(line) && !(body->empty() && line.text.empty())) {
            *body += line.text + '\n';
        }
    }
    if (body == &before) before.swap(after);

    static const std::string algorithm = read_file("common/kmp.hpp");
    static const Header whole(algorithm), plain(without_c_strings(algorithm));
    const Tokens code = tokens_of(before + after);
    std::string parts = calls_are_plain(code) ? plain.used_by(code, false, includes)
                                              : whole.used_by(code, true, includes);
    if (contains(source, "common/io.hpp")) parts += short_pair().used_by(code, true, includes);
    for (const std::string& include : includes) before += include + '\n';
    return before + parts + '\n' + after;
}

} // namespace tools
