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
    return text + "// Generated from " + source.lexically_proximate(in_project("")).string() +
           ".\n// Checked locally, and not submitted to a judge.\n";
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

} // namespace pasting

// Asking the compiler takes time. So the shortest bundle is taken at once if it is the committed
// paste, or the one that was made last time. If none compiles, the build of the last one shows why.
inline std::string short_paste(const Solution& solution, const fs::path& last_time = {}) {
    using namespace pasting;
    const Bundles bundles(solution.source, after_opening_comment(solution.source),
                          {in_project("common")}, source_limit(solution));
    const std::string top = heading(solution, solution.source);
    std::string shortest = top + bundles.with_first_forms();
    for (const fs::path& known : {solution.paste(), last_time})
        if (fs::is_regular_file(known) && read_file(known) == shortest) return shortest;
    const std::string whole = top + bundles.whole();
    return first_that_compiles({shortest, top + bundles.with_every_form(), whole}).value_or(whole);
}

inline std::string tuned_paste(const Solution& solution) {
    using namespace pasting;
    return heading(solution, solution.tuned()) +
           bundle(solution.tuned(), after_opening_comment(solution.tuned()), {in_project("common")},
                  source_limit(solution));
}

} // namespace tools
