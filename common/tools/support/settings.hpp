// What the Makefile passes to the tools. It goes through the environment, so that a file name never
// meets a shell. Each main reads it once, and passes it down.
#pragma once

#include "files.hpp"
#include "text.hpp"

#include <cstdlib>

namespace tools {

inline std::string variable(const char* name, const std::string& otherwise = "") {
    const char* const value = std::getenv(name);
    return value && *value ? value : otherwise;
}

struct Settings {
    std::string problem = variable("P"), source = variable("SRC"), command = variable("CMD");
    std::string data = variable("DATA"), seed = variable("SEED", "1");
    std::string generator = variable("GEN"), brute = variable("BRUTE");
    std::string checker = variable("CHECKER");
    std::string seconds = variable("TIME"), megabytes = variable("MEMORY");
    std::string standard = variable("STD"), python = variable("PYTHON");
    bool tuned = variable("FAST") == "1", sanitized = variable("SAN") == "1";

    fs::path build = variable("BUILD", "build");
    fs::path programs = variable("OUT", "build"); // SAN=1 has a folder of its own for solutions
    int jobs = std::max(1, std::atoi(variable("JOBS", "2").c_str()));

    std::string compiler = variable("CXX", "c++"), flags = variable("FLAGS");
    std::string typed_compiler = variable("TYPED_CXX"), typed_flags = variable("TYPED_FLAGS");
    std::string exported_flags = variable("SHELL_FLAGS");
    std::string header_folders = variable("CPATH") + ':' + variable("CPLUS_INCLUDE_PATH");

    // Sanitizers and emulators take time and memory that are not the solution's.
    bool relaxed = contains(flags, "-fsanitize") || !variable("RELAXED").empty();

    fs::path launcher() const { return build / "tools/launch"; }

    // What a command that we print needs, to use the tools that are built already.
    std::string same_tools() const {
        return assigned("CXX", typed_compiler) + assigned("BUILD", build == "build" ? "" : build);
    }

    // A command for the user to run next. It keeps all that says how their file is built
    // and judged. make start begins another problem, which has its own rules.
    std::string make(const std::string& target, const std::string& name,
                     const std::string& file) const {
        const std::string rules = assigned("CHECKER", checker) + assigned("TIME", seconds) +
                                  assigned("MEMORY", megabytes);
        return "make " + target + assigned("P", name) + assigned("SRC", file) +
               assigned("CMD", file.empty() ? command : "") + assigned("STD", standard) +
               assigned("PYTHON", python) + assigned("CXXFLAGS", typed_flags) +
               (target == "start" ? "" : rules) + (tuned ? " FAST=1" : "") +
               (sanitized ? " SAN=1" : "") + same_tools();
    }

    // Call it before a file in the build folder is written. It throws if the file is the user's.
    void claim(const fs::path& path) const {
        const std::string script = "BUILD=" + shell_word(build) +
                                   " sh common/tools/make/build-folder.sh claim " +
                                   shell_word(path);
        if (std::system(script.c_str()) != 0)
            throw std::runtime_error("cannot write " + path.string());
    }

private:
    static std::string assigned(const std::string& name, const std::string& value) {
        return value.empty() ? "" : ' ' + name + '=' + shell_word(value);
    }
};

} // namespace tools
