// For tests that use the runner as make does.
#pragma once

#include "../../../common/tools/catalog/editorials.hpp"
#include "shell.hpp"

// Whether a wait is long enough to be announced depends on the machine.
inline std::string without_waits(const std::string& output) {
    std::string rest;
    for (const std::string& line : split(output, '\n'))
        if (!ends_with(line, " ...") || starts_with(line, " ")) rest += line + '\n';
    return rest;
}

// `variables` are like "P=cses-1753". Standard error is merged into the output.
inline Run runner(const std::string& action, Command variables) {
    variables.insert(variables.end(), {tool("judge"), action});
    Run run = shell(
        R"(exec env SRC= CMD= PYTHON= STD= DATA= SEED= CHECKER= TIME= MEMORY= FAST= SAN= TYPED_CXX= TYPED_FLAGS= "$@" 2>&1)",
        variables);
    run.output = without_waits(run.output);
    return run;
}

// Through the Makefile, as a user would type it. $1 and on are the arguments.
inline Run make(const std::string& command, const Command& arguments = {}) {
    Run run = shell("unset MAKELEVEL MAKEFLAGS MFLAGS V SAN FAST; exec 2>&1; "
                    "make() { command make BUILD=\"$BUILD\" \"$@\"; }; " +
                        command,
                    arguments);
    run.output = without_waits(run.output);
    return run;
}

// Where a sentence is broken into lines depends on the length of a path in it.
inline bool says(const Run& run, const std::string& words) {
    const auto joined = [](const std::string& text) {
        return replaced(replaced(text, "\n          ", " "), "\n    ", " ");
    };
    return contains(run.output + run.errors, words) || contains(joined(run.output), joined(words));
}

inline void check_says(const Run& run, int status, const std::string& words) {
    INFO(run.output, run.errors);
    CHECK(run.exit_status == status);
    CHECK_MESSAGE(says(run, words), words);
}

inline void check_one_line(const Run& run, const std::string& words) {
    check_says(run, 1, words);
    CHECK(copies(run.output, "\n") == 1);
}

inline void check_silent_on(const Run& run, const std::string& words) {
    INFO(run.output, run.errors);
    CHECK_FALSE_MESSAGE(says(run, words), words);
}

inline void check_cause(const Run& run, const std::string& words) {
    check_says(run, 1, "Where to look:\n    " + words);
}

inline void check_no_cause(const Run& run) {
    check_says(run, 1, "\nNext, ");
    check_silent_on(run, "Where to look");
}

// Writes a case into `data`, and gives the DATA= that names it.
inline std::string one_case(const Scratch& data, const std::string& input,
                            const std::string& answer) {
    data.write("1.out", answer);
    return "DATA=" + data.write("1.in", input).string();
}

// Judges a command on one case of its own.
inline Run on_case(const std::string& problem, const std::string& command, const std::string& input,
                   const std::string& answer) {
    const Scratch data;
    return runner("judge", {"P=" + problem, "CMD=" + command, one_case(data, input, answer)});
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
    more.push_back(one_case(data, "", ""));
    return judged(problem, code, more, file);
}

inline void check_passes_in_silence(const Run& run) {
    check_says(run, 0, "1 passed, 0 failed");
    CHECK_FALSE(contains(run.output, "Warning"));
}

// Whether the shell command works. If not, the test is skipped and says so, except in CI.
inline bool can_run(const std::string& command) {
    if (!variable("CI").empty() || shell(command).succeeded()) return true;
    MESSAGE("Skipped, because this fails here: ", command);
    return false;
}

inline bool has_java() { return can_run("javac -version"); }
inline bool has_python() { return can_run("python3 -c pass"); }
inline bool has_sanitizers_here() {
    return can_run(
        "echo 'int main() {}' | $CXX -fsanitize=address,undefined -x c++ - -o /dev/null");
}
