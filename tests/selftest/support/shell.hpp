// For tests that run the built programs.
#pragma once

#include "../../judge/system/process.hpp"

#include <doctest/doctest.h>

using namespace judge;

inline const Settings settings;

// For a test that only make selftest SLOW=1 runs.
inline doctest::skip slow() { return doctest::skip(variable("SLOW") != "1"); }

inline Run run(const Command& command, const fs::path& input = "/dev/null",
               const Limits& limits = {}) {
    return launch(settings.launcher(), command, input, limits);
}

inline std::string tool(const std::string& name) { return settings.build / "tools" / name; }

// In `script`, $OUT and $BUILD are the Makefile's folders, and $1 and on are the arguments.
inline Run shell(const std::string& script, const Command& arguments = {}) {
    return run(Command{"sh", "-c", script, "sh"} + arguments);
}

inline Run run_on(const Command& command, const std::string& input) {
    const Scratch scratch;
    return run(command, scratch.write("input", input));
}

inline void check_refusal(const Run& run, const std::string& cause) {
    INFO(run.errors);
    CHECK(run.exit_status == 1);
    CHECK(split(run.errors, '\n').size() == 1);
    CHECK(contains(run.errors, cause));
}

inline std::string checked(const std::string& name) { return settings.programs / "bin" / name; }
inline std::string pasted(const std::string& name) { return settings.programs / "pasted" / name; }
