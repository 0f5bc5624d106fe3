// make run with a SRC: runs the learner's file on their own input, and shows all that it prints.
#pragma once

#include "submission.hpp"

#include <iostream>
#include <sys/stat.h>

namespace judge {

// It gets the judge's stack and an empty folder, but no limit on time, since the user may be
// typing.
inline int run_for_the_user(const Contestant& who) {
    const Scratch scratch;
    fs::path input;
    // A file is sent as plain text, as a judge would send it. Only a class waits for typed input.
    struct stat given = {};
    if (who.rewrite || (fstat(STDIN_FILENO, &given) == 0 && S_ISREG(given.st_mode))) {
        if (isatty(STDIN_FILENO)) std::fputs("Type the arguments, and then Ctrl-D.\n", stderr);
        std::ostringstream bytes;
        bytes << std::cin.rdbuf();
        if (interrupted) throw Interrupted();
        const std::optional<std::string> text = decoded(bytes.str());
        if (!text) throw std::runtime_error("the input is not valid text. Save it as UTF-8");
        input = scratch.write("input", who.rewrite ? who.rewrite(*text) : *text);
    }
    fs::create_directory(scratch / "work");
    const Command start = {
        "sh",
        "-c",
        R"sh(ulimit -s "$1" 2>/dev/null || ulimit -s "$(ulimit -H -s)"; cd "$2" && shift 2 && exec "$@")sh",
        "sh",
        std::to_string(std::min(who.limits.kilobytes, 1L << 20)),
        scratch / "work"};
    const int status = Child(start + who.command, input, "", who.limits.environment).wait();
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPIPE) return 0; // as after "| head"
    if (WIFSIGNALED(status))
        throw std::runtime_error("the program crashed: " + name_of_signal(WTERMSIG(status)));
    return WEXITSTATUS(status);
}

} // namespace judge
