// For tests that use the runner as make does.
#pragma once

#include "../../common/tools/catalog.hpp"
#include "../unit/shell.hpp"

// Whether a wait is long enough to be announced depends on the machine.
inline std::string without_waits(const std::string& output) {
    std::string rest;
    for (const std::string& line : split(output, '\n'))
        if (!ends_with(line, " ...") || starts_with(line, " ")) rest += line + '\n';
    return rest;
}

// `variables` are like "P=cses-1753". Standard error is merged into the output.
inline Run runner(const std::string& action, Command variables) {
    variables.insert(variables.end(), {build_folder() / "tools/judge", action});
    Run run = shell(R"(exec env SRC= CMD= STD= DATA= SEED= FAST= "$@" 2>&1)", variables);
    run.output = without_waits(run.output);
    return run;
}

// The example of the statement.
inline fs::path sample_of(const Solution& solution) {
    const fs::path folder = fs::path("testdata") / solution.name;
    return folder / (fs::exists(folder / "statement.in") ? "statement.in" : "sample.in");
}

inline void check_says(const Run& run, int status, const std::string& words) {
    INFO(run.output, run.errors);
    CHECK(run.exit_status == status);
    CHECK_MESSAGE(contains(run.output + run.errors, words), words);
}
