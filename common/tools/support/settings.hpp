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

// How a command that we print starts, so that it works from the user's folder.
inline std::string make_command(const std::string& target) {
    const std::string makefile = variable("KMP_MAKEFILE");
    return "make " + (makefile.empty() ? "" : "-f " + shell_word(makefile) + ' ') + target;
}

struct Settings {
    std::string problem = variable("P"), source = variable("SRC"), command = variable("CMD");
    std::string data = variable("DATA"), seed = variable("SEED", "1");
    std::string generator = variable("GEN"), brute = variable("BRUTE");
    std::string checker = variable("CHECKER");
    std::string seconds = variable("TIME"), megabytes = variable("MEMORY");
    std::string standard = variable("STD"), python = variable("PYTHON");
    bool tuned = variable("FAST") == "1", sanitized = variable("SAN") == "1";

    std::string build_variable = variable("BUILD", "build");
    fs::path build = in_project(build_variable);
    fs::path programs =
        in_project(variable("OUT", "build")); // SAN=1 has a folder of its own for solutions
    int jobs = std::max(1, std::atoi(variable("JOBS", "2").c_str()));

    std::string compiler = variable("CXX", "c++"), flags = variable("FLAGS");
    std::string typed_compiler = variable("TYPED_CXX"), typed_flags = variable("TYPED_FLAGS");
    std::string exported_flags = variable("SHELL_FLAGS");
    std::string header_folders = variable("CPATH") + ':' + variable("CPLUS_INCLUDE_PATH");

    // Sanitizers and emulators take time and memory that are not the solution's.
    bool relaxed = contains(flags, "-fsanitize") || !variable("RELAXED").empty();

    fs::path launcher() const { return build / "tools/launch"; }

    // Under make -f, two problems may both have an a.cpp. So what we save for one goes into a
    // subfolder that is named after the file's own folder. Without -f, this is empty.
    fs::path users_subfolder() const {
        if (variable("KMP_MAKEFILE").empty()) return {};
        const fs::path folder =
            fs::weakly_canonical(fs::absolute(source.empty() ? "CMD" : source).parent_path());
        return folder.filename().string() + '-' + std::to_string(fingerprint(folder) % 1000000);
    }

    // What a command that we print needs, to use the tools that are built already.
    std::string same_tools() const {
        return assigned("CXX", typed_compiler) +
               assigned("BUILD", build_variable == "build" ? "" : build_variable);
    }

    // A command for the user to run next. It keeps all that says how their file is built
    // and judged. make start begins another problem, which has its own rules.
    std::string make(const std::string& target, const std::string& name,
                     const std::string& file) const {
        const std::string rules = assigned("CHECKER", checker) + assigned("TIME", seconds) +
                                  assigned("MEMORY", megabytes);
        return make_command(target) + assigned("P", name) + assigned("SRC", file) +
               assigned("CMD", file.empty() ? command : "") + assigned("STD", standard) +
               assigned("PYTHON", python) + assigned("CXXFLAGS", typed_flags) +
               (target == "start" ? "" : rules) + (tuned ? " FAST=1" : "") +
               (sanitized ? " SAN=1" : "") + same_tools();
    }

    // Call it before files in one folder of the build folder are written. It throws if one of them
    // is the user's.
    template <class... Paths> void claim(const fs::path& path, const Paths&... more) const {
        std::string script = "CDPATH= cd " + shell_word(in_project(".")) +
                             " && BUILD=" + shell_word(build_variable) +
                             " sh common/tools/make/build-folder.sh claim";
        for (const fs::path& one : {path, more...})
            script += ' ' + shell_word(build_variable + one.string().substr(build.string().size()));
        if (std::system(script.c_str()) != 0)
            throw std::runtime_error("cannot write " + path.string());
    }

private:
    static std::string assigned(const std::string& name, const std::string& value) {
        return value.empty() ? "" : ' ' + name + '=' + shell_word(value);
    }
};

} // namespace tools
