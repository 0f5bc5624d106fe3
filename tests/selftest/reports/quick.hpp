// Ways to make a test of a report cheaper, where they change nothing that it checks.
#pragma once

#include "../support/runner.hpp"

// A report starts Python hundreds of times, and the installed packages can make each start slow.
const char* const bare_python = "PYTHON=python3 -S";

// CXX= for a compiler that has no sanitizers, so that a report makes no second build.
inline std::string without_sanitizers(const std::string& compiler = settings.compiler) {
    static const Scratch folder;
    const char* const script = R"(case $* in *-fsanitize*) exit 1; esac; exec "$@")";
    return "CXX=sh " + folder.write("plain.sh", script).string() + ' ' + compiler;
}

// CMD= for one of tests/wrong, which is built already.
inline std::string built_wrong(const std::string& name) {
    return "CMD=" + (settings.programs / "run-wrong").string() + " tests/wrong/" + name + ".cpp";
}
