// Makes a bundle that has only some parts of kmp.hpp. The file's own words say which parts, and the
// compiler says whether they are enough.
#pragma once

#include "bundler.hpp"
#include "parts.hpp"

#include <optional>

namespace tools {

namespace shortening {

// The names that the code writes as kmp::name.
inline Tokens qualified_names(const Tokens& code) {
    Tokens names;
    for (std::size_t i = 0; i + 3 < code.size(); ++i)
        if (code[i] == "kmp" && code[i + 1] == ":") names.insert(names.end(), {"kmp", code[i + 3]});
    return names;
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

// A file with no main gets what its judge puts before a class.
inline bool compiles(const std::string& text, const std::string& standard) {
    const std::string prelude =
        " -include " + shell_word(in_project("common/tools/classes/prelude.hpp"));
    return compiler_takes(text, "-fsyntax-only -w -DONLINE_JUDGE -std=" + standard +
                                    " -idirafter " +
                                    shell_word(in_project("common/tools/include")) +
                                    (has(tokens_of(text), {"main"}) ? "" : prelude));
}

} // namespace shortening

// The bundles of a source, the shortest first: with the first form of each kmp::name in it, with
// every form of any word in it, and with the whole header. Other headers always go in whole.
inline std::vector<std::string> bundles_of(const fs::path& file, const std::string& source,
                                           const Folders& search_path, std::size_t limit,
                                           const fs::path& library = in_project("common/kmp.hpp")) {
    using namespace shortening;
    const std::string place(1, '\0'), // no source has a NUL
        whole = bundle(file, source, search_path, limit),
        text = bundle(file, source, search_path, limit, {{fs::weakly_canonical(library), place}});
    if (copies(text, place) != 1)
        return {whole}; // copies under several #ifs need the header's guard

    const std::string before = text.substr(0, text.find(place)),
                      after = text.substr(before.size() + 1);
    const Header header(read_source(library));
    const Tokens code = tokens_of(before + after);
    const auto with = [&](const Tokens& names, bool all_forms) {
        return before + with_parts(header.parts_named(names, all_forms), header.includes(), after);
    };
    return {with(qualified_names(code), false), with(code, true), whole};
}

// The first that compiles, under an old or a new standard.
inline std::optional<std::string> first_that_compiles(const std::vector<std::string>& bundles) {
    for (const char* standard : {"gnu++17", "gnu++2b", "gnu++2a", "gnu++98"})
        for (const std::string& text : bundles)
            if (shortening::compiles(text, standard)) return text;
    return std::nullopt;
}

} // namespace tools
