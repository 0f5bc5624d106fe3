// Finds the cases to judge. tests/README.md says what each file of a case means.
#pragma once

#include "settings.hpp"

namespace judge {

using Cases = std::vector<fs::path>; // the .in files

inline bool must_be_refused(const fs::path& input) {
    return fs::exists(with_extension(input, ".err"));
}

inline bool judge_could_send(const fs::path& input) {
    return !must_be_refused(input) && !fs::exists(with_extension(input, ".lenient"));
}

// Takes a folder, or one .in file.
inline Cases cases_in(const fs::path& place) {
    Cases cases;
    for (const fs::path& path : fs::is_regular_file(place) ? Cases{place} : entries(place))
        if (path.extension() == ".in") cases.push_back(path);
    return cases;
}

// The stored cases, then the generated ones.
inline Cases own_cases(const std::string& name) {
    Cases cases = cases_in(fs::path("testdata") / name);
    for (const fs::path& generated : cases_in(build_folder() / "cases" / name))
        cases.push_back(generated);
    return cases;
}

inline Cases only_sendable(Cases cases) {
    cases.erase(std::stable_partition(cases.begin(), cases.end(), judge_could_send), cases.end());
    return cases;
}

} // namespace judge
