// Makes a bundle that has only the used parts of kmp.hpp, and no check of the input. It reads the
// code word by word, not as a compiler does. So wherever it is not sure, it keeps more.
#pragma once

#include "bundler.hpp"
#include "parts.hpp"

#include <optional>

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

// The code with its own `count` or `length` renamed, so that the library's is not kept for it.
inline Tokens without_namesakes(Tokens code, const Header& library) {
    for (std::size_t i = 0; i + 1 < code.size(); ++i)
        if (code[i] == "namespace" && code[i + 1] != "std") return code;
    for (std::size_t i = 0; i < code.size(); ++i) {
        std::size_t root = i; // the first word of a name like std::string::npos
        while (root >= 3 && code[root - 1] == ":" && code[root - 2] == ":") root -= 3;
        if (code[root] != "kmp" && library.offers(code[i])) code[i] += '_';
    }
    return code;
}

// The check's one line becomes one that skips a byte-order mark. Nothing if the source needs more
// of namespace io than that line.
inline std::optional<std::string> without_the_check(const std::string& source) {
    const std::string cin = contains(source, "using namespace std;") ? "cin" : "std::cin",
                      skip = "if (" + cin + ".peek() == 0xEF) " + cin + ".ignore(3); // " +
                             "skips the byte-order mark that some editors put first";
    std::string text;
    for (const SourceLine& line : source_lines(source)) {
        const bool is_check =
            starts_with(line.code, "io::check(") && line.code.find(';') + 1 == line.code.size();
        text += (is_check ? line.text.substr(0, line.text.find("io::check(")) + skip : line.text);
        text += '\n';
    }
    if (has(tokens_of(text), {"io", ":", ":"})) return std::nullopt;
    return text;
}

// `after` follows the place where kmp.hpp was included. The parts go below the system headers that
// stand there, and their own go among those.
inline std::string with_parts(const std::string& parts, std::set<std::string> includes,
                              const std::string& after) {
    std::string above, below;
    for (const SourceLine& line : source_lines(after)) {
        if (below.empty() && line.text.empty()) continue;
        if (below.empty() && starts_with(line.text, "#include <")) {
            while (!includes.empty() && *includes.begin() < line.code)
                above += includes.extract(includes.begin()).value() + '\n';
            includes.erase(line.code);
            above += line.text + '\n';
        } else {
            below += line.text + '\n';
        }
    }
    for (const std::string& include : includes) above += include + '\n';
    return above + parts + '\n' + below;
}

} // namespace shortening

// As bundle does, and all other headers go in whole.
inline std::string short_bundle(const fs::path& file, const std::string& source,
                                const Folders& search_path, std::size_t limit) {
    using namespace shortening;
    const fs::path library = fs::weakly_canonical("common/kmp.hpp");
    const std::optional<std::string> unchecked = without_the_check(source);
    const std::string pasted = unchecked.value_or(source), place(1, '\0'); // no source has a NUL
    StandIns stand_ins;
    if (unchecked) stand_ins[fs::weakly_canonical("common/io/check.hpp")] = "";
    StandIns marked = stand_ins;
    marked[library] = place;
    const std::string text = bundle(file, pasted, search_path, limit, marked);
    // Several copies, each under an #if, need the header's guard.
    if (copies(text, place) != 1) return bundle(file, pasted, search_path, limit, stand_ins);

    const std::string algorithm = read_file(library), before = text.substr(0, text.find(place)),
                      after = text.substr(before.size() + 1);
    const Header whole(algorithm);
    const Tokens code = without_namesakes(tokens_of(before + after), whole);
    std::set<std::string> includes;
    const std::string parts =
        calls_are_plain(code) ? Header(without_c_strings(algorithm)).used_by(code, false, includes)
                              : whole.used_by(code, true, includes);
    return before + with_parts(parts, includes, after);
}

} // namespace tools
