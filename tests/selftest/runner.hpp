// For tests that use the runner as make does.
#pragma once

#include "../../common/tools/editorials.hpp"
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
    Run run = shell(R"(exec env SRC= CMD= PYTHON= STD= DATA= SEED= FAST= "$@" 2>&1)", variables);
    run.output = without_waits(run.output);
    return run;
}

inline void check_says(const Run& run, int status, const std::string& words) {
    INFO(run.output, run.errors);
    CHECK(run.exit_status == status);
    CHECK_MESSAGE(contains(run.output + run.errors, words), words);
}

// Judges the code on the problem's sample, unless `more` sets DATA.
inline Run judged(const std::string& problem, const std::string& code, const Command& more = {},
                  const std::string& file = "mine.cpp") {
    const Scratch scratch;
    Command variables = {"P=" + problem, "SRC=" + scratch.write(file, code).string(),
                         "DATA=" + sample_of(choose(problem).solution).string()};
    variables.insert(variables.end(), more.begin(), more.end());
    return runner("judge", variables);
}

// Judges a main that may do anything but print, on a case whose answer is empty.
inline Run judged_silent(const std::string& problem, const std::string& code, Command more = {},
                         const std::string& file = "mine.cpp") {
    const Scratch data;
    data.write("1.out", "");
    more.push_back("DATA=" + data.write("1.in", "").string());
    return judged(problem, code, more, file);
}

inline void check_passes_in_silence(const Run& run) {
    check_says(run, 0, "1 passed, 0 failed");
    CHECK_FALSE(contains(run.output, "Warning"));
}

// Whether the shell command works. If not, the test is skipped and says so, except in CI.
inline bool can_run(const std::string& command) {
    if (!setting("CI").empty() || shell(command).succeeded()) return true;
    MESSAGE("Skipped, because this fails here: ", command);
    return false;
}
