// What the user's shell passes on to the compiler and the run of a SRC. A judge has none of their
// settings, so we keep only those that say where a toolchain or a library is.
#pragma once

#include "../system/process.hpp"

namespace judge {

// As PATH, JAVA_HOME, SDKROOT, TMPDIR, CONDA_PREFIX, VIRTUAL_ENV and PYENV_VERSION do. Nix's
// compilers find all their libraries through variables of their own.
inline bool names_a_place(const std::string& name) {
    for (const char* ending : {"PATH", "HOME", "ROOT", "DIR", "PREFIX", "BASE", "_ENV", "_VERSION"})
        if (ends_with(name, ending)) return name != "BASH_ENV" && name != "PYTHONSAFEPATH";
    return starts_with(name, "NIX_");
}

inline Command judges_environment() {
    Command variables = {
        "LANG=C.UTF-8", "PYTHONDONTWRITEBYTECODE=1", "UBSAN_OPTIONS=print_stacktrace=1",
        // No judge minds a leak. Freed memory that is held back would count against the limit.
        "ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=8:allow_addr2line=1:"
        "handle_abort=1:handle_sigill=1:handle_sigtrap=1"};
    // These find the line of a crash. Debian's clang looks only for the one of its own version.
    for (const std::string tool : {"/usr/bin/llvm-symbolizer", "/usr/bin/addr2line"})
        if (setting("ASAN_SYMBOLIZER_PATH").empty() && fs::exists(tool)) {
            variables.push_back("ASAN_SYMBOLIZER_PATH=" + tool);
            break;
        }
    for (char** variable = environ; *variable; ++variable)
        if (names_a_place(split(*variable, '=').at(0))) variables.emplace_back(*variable);
    return variables;
}

inline bool finds_a_library(const std::string& flag) {
    for (const char* start : {"-I", "-L", "-l", "-isys", "--sysroot", "-stdlib", "-Wl,-rpath"})
        if (starts_with(flag, start)) return true;
    return false;
}

// FLAGS has the flags that were typed after make, and those that the shell exports. The second kind
// is also in SHELL_FLAGS. This takes them out, unless they find a library.
inline void drop_the_shells_flags() {
    const Command exported = words(setting("SHELL_FLAGS"));
    std::string kept = "-O2";
    bool keeps = true;
    for (const std::string& word : words(setting("FLAGS"))) {
        if (word[0] == '-') // any other word belongs to the flag before it
            keeps = finds_a_library(word) || !std::count(exported.begin(), exported.end(), word);
        if (keeps) kept += ' ' + word;
    }
    if (!exported.empty()) setenv("FLAGS", kept.c_str(), 1);
}

// Runs a compiler, or a runtime that has nothing to do.
inline Run run_tool(const Command& command, bool in_empty_folder = false) {
    Limits limits = {60};
    limits.in_empty_folder = in_empty_folder;
    limits.environment = judges_environment();
    return run(command, "/dev/null", limits);
}

// For a run that had nothing of the learner's in it, so that its failure is not theirs.
inline void require_working(const Run& tool, const std::string& name, const std::string& remedy) {
    if (tool.succeeded()) return;
    const std::string said = trimmed(tool.errors + tool.output);
    throw std::runtime_error(
        tool.exit_status == 127
            ? "cannot run " + name + ". " + remedy
            : name + " fails even without your file, so nothing was judged. It says:\n" +
                  said.substr(0, 400));
}

} // namespace judge
