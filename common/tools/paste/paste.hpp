// Makes the single file of one of the project's solutions: the short one, or the tuned one.
#pragma once

#include "../catalog/catalog.hpp"
#include "../catalog/judges.hpp"
#include "short_file.hpp"

namespace tools {

namespace pasting {

// The solution's own description, and where the file goes.
inline std::string heading(const Solution& solution, const fs::path& source) {
    std::string text;
    for (const std::string& line : split(solution.description, '\n')) text += "// " + line + '\n';
    for (const Target& target : solution.targets)
        if (!target.id.empty()) text += "// " + target.address + " (" + target.language + ")\n";
    return text + "// Generated from " + source.generic_string() + ".\n";
}

inline std::string after_opening_comment(const fs::path& source) {
    std::string text;
    for (const SourceLine& line : source_lines(read_source(source)))
        if (!text.empty() || !starts_with(line.text, "//")) text += line.text + '\n';
    return text;
}

inline std::size_t source_limit(const Solution& solution) {
    std::size_t limit = std::string::npos;
    for (const Target& target : solution.targets)
        limit = std::min(limit, judge_of(target.id).source_limit);
    return limit;
}

inline std::string with_whole_headers(const Solution& solution, const std::string& source) {
    return bundle(solution.source, source, own_folders(), source_limit(solution));
}

// kmp::fast searches only strings.
inline std::string with_fast_searches(const std::string& source) {
    using namespace shortening;
    if (!calls_take(tokens_of(source), searches(), Allowed::strings)) return source;
    std::string tuned = source;
    for (const std::string& search : searches()) {
        const std::string plain = "kmp::" + search, fast = "kmp::fast::" + search;
        tuned = replaced(tuned, plain, fast);
    }
    return tuned == source ? source : replaced(tuned, "common/kmp.hpp", "common/kmp_fast.hpp");
}

inline std::string with_fast_cout(const std::string& source) {
    if (!contains(source, "common/io/check.hpp")) return source;
    return replaced(replaced(source, "common/io/check.hpp", "common/fast/fast_cout.hpp"),
                    " cout <<", " io::FastCout() <<");
}

} // namespace pasting

inline std::string short_paste(const Solution& solution) {
    using namespace pasting;
    return heading(solution, solution.source) + short_bundle(solution.source,
                                                             after_opening_comment(solution.source),
                                                             own_folders(), source_limit(solution));
}

// A problem's fast.cpp, if it has one. Any other solution keeps its check, and gets a faster
// writer, and kmp::fast where that can serve.
inline std::string tuned_paste(const Solution& solution) {
    using namespace pasting;
    const fs::path fast = solution.source.parent_path() / "fast.cpp";
    if (!solution.is_edition() && fs::exists(fast))
        return heading(solution, fast) + with_whole_headers(solution, after_opening_comment(fast));
    const std::string source =
        with_fast_cout(with_fast_searches(after_opening_comment(solution.source)));
    return heading(solution, solution.source) + with_whole_headers(solution, source);
}

} // namespace tools
