// What the user's shell passes on to the compiler and the run of a SRC. A judge has none of their
// settings, so we keep only those that say where a toolchain or a library is.
#pragma once

#include "../system/process.hpp"

namespace judge {

// As PATH, JAVA_HOME, SDKROOT, CONDA_PREFIX, VIRTUAL_ENV and PYENV_VERSION do. Nix's
// compilers find all their libraries through variables of their own.
inline bool names_a_place(const std::string& name) {
    if (name == "BASH_ENV" || name == "PYTHONSAFEPATH" || name == "TMPDIR") return false;
    for (const char* ending : {"PATH", "HOME", "ROOT", "DIR", "PREFIX", "BASE", "_ENV", "_VERSION"})
        if (ends_with(name, ending)) return true;
    return starts_with(name, "NIX_");
}

inline Command judges_environment() {
    Command variables = {
        "LANG=C.UTF-8", "PYTHONDONTWRITEBYTECODE=1",
        "UBSAN_OPTIONS=print_stacktrace=1:abort_on_error=0",
        // No judge minds a leak. Freed memory that is held back would count against the limit.
        // On a Mac, an abort after the report would open a dialog.
        "ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=8:allow_addr2line=1:"
        "abort_on_error=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1"};
    bool has_symbolizer = false;
    for (char** variable = environ; *variable; ++variable) {
        if (names_a_place(split(*variable, '=').at(0))) variables.emplace_back(*variable);
        has_symbolizer = has_symbolizer || starts_with(*variable, "ASAN_SYMBOLIZER_PATH=");
    }
    // These find the line of a crash. Debian's clang looks only for the one of its own version.
    for (const std::string tool : {"/usr/bin/llvm-symbolizer", "/usr/bin/addr2line"})
        if (!has_symbolizer && fs::exists(tool))
            return variables + Command{"ASAN_SYMBOLIZER_PATH=" + tool};
    return variables;
}

inline bool finds_a_library(const std::string& flag) {
    for (const char* start : {"-I", "-L", "-l", "-isys", "--sysroot", "-stdlib", "-rpath"})
        if (starts_with(flag, start)) return true;
    return false;
}

// The compiler and its flags. Of those that the shell exports, it gets the ones that find a
// library.
inline Command compiler_with(const Settings& settings, const std::string& flags) {
    Command command = words(settings.compiler);
    bool keeps = false;
    for (const std::string& word : words(settings.exported_flags)) {
        const std::string bare = starts_with(word, "-Wl,") ? word.substr(4) : word;
        if (bare[0] == '-') keeps = finds_a_library(bare); // other words belong to the last flag
        if (keeps) command.push_back(word);
    }
    return command + words(flags);
}

// Runs a compiler, or a runtime that has nothing to do.
inline Run run_tool(const Settings& settings, const Command& command, bool in_empty_folder = false,
                    double seconds = 60) {
    Limits limits = {seconds};
    limits.in_empty_folder = in_empty_folder;
    limits.environment = judges_environment();
    Run tool = launch(settings.launcher(), command, "/dev/null", limits);
    for (const std::string fault :
         {std::strerror(ENOSPC), std::strerror(EDQUOT), std::strerror(EFBIG), strsignal(SIGXFSZ)})
        if (!tool.succeeded() && contains(tool.errors, fault))
            throw std::runtime_error("cannot build in " + fs::temp_directory_path().string() +
                                     ", so nothing was judged: " + fault);
    return tool;
}

// For work that we can do without, so that a full disk is no error.
inline bool tool_succeeds(const Settings& settings, const Command& command) try {
    return run_tool(settings, command).succeeded();
} catch (const std::runtime_error&) {
    return false;
}

// For a program that was just built in the temporary folder.
inline void require_runnable(const fs::path& program) {
    if (access(program.c_str(), X_OK) != 0)
        throw std::runtime_error("no program can run in " + fs::temp_directory_path().string() +
                                 ". It may be mounted with noexec. Write TMPDIR=another/folder "
                                 "before make");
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
