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

// The bundles of a source. They differ in what they take of kmp.hpp; other headers go in whole.
class Bundles {
public:
    Bundles(fs::path file, std::string source, Folders search_path, std::size_t limit,
            const fs::path& library = in_project("common/kmp.hpp"))
        : file_(std::move(file)), source_(std::move(source)), search_path_(std::move(search_path)),
          limit_(limit), header_(read_source(library)),
          text_(bundle(file_, source_, search_path_, limit_,
                       {{fs::weakly_canonical(library), place_}})) {}

    // Copies under several #ifs need the header's guard.
    bool can_be_short() const { return copies(text_, place_) == 1; }

    // The first form of each kmp::name in the file. Only a paste that we judge may be so short:
    // with another form, or under another #if, the source could do something else.
    std::string with_first_forms() const {
        return with(shortening::qualified_names(tokens_of(source_and_headers())), false);
    }
    // Every form of any word in the file.
    std::string with_every_form() const { return with(tokens_of(source_and_headers()), true); }
    std::string whole() const { return bundle(file_, source_, search_path_, limit_); }

private:
    std::string source_and_headers() const { return replaced(text_, place_, ""); }

    std::string with(const Tokens& names, bool all_forms) const {
        if (!can_be_short()) return whole();
        const std::size_t at = text_.find(place_);
        return text_.substr(0, at) + shortening::with_parts(header_.parts_named(names, all_forms),
                                                            header_.includes(),
                                                            text_.substr(at + 1));
    }

    const std::string place_ = std::string(1, '\0'); // of kmp.hpp in text_. No source has a NUL
    fs::path file_;
    std::string source_;
    Folders search_path_;
    std::size_t limit_;
    Header header_;
    std::string text_;
};

// The first that compiles, under an old or a new standard.
inline std::optional<std::string> first_that_compiles(const std::vector<std::string>& bundles) {
    for (const char* standard : {"gnu++17", "gnu++2b", "gnu++2a", "gnu++98"})
        for (const std::string& text : bundles)
            if (shortening::compiles(text, standard)) return text;
    return std::nullopt;
}

} // namespace tools
