// Checks the syntax of Python, and says how to run it. driver.py calls a class.
#pragma once

#include "classes.hpp"

namespace judge {

inline Program build_python(const Request& request) {
    const std::string name = setting("PYTHON", "python3");
    Command python = fs::exists(name) ? Command{name} : words(name);
    const char* const check = "import sys; print(sys.executable); sys.tracebacklimit = 0; "
                              "compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
    const Run syntax = run_tool(python + Command{"-c", check, request.code},
                                "Install Python 3, or name it with PYTHON=");
    if (!syntax.succeeded()) throw CompileError{"", syntax.errors};
    // Its own path works from any folder, and skips a slow starter script such as pyenv's.
    if (fs::exists(trimmed(syntax.output))) python[0] = trimmed(syntax.output);

    const fs::path file = fs::absolute(request.code);
    Program program = {contestant(python + Command{file}, request.choice), name};
    program.who.out_of_memory = "\nMemoryError";
    if (request.judge().has(no_python))
        program.warning = request.judge().name + " does not seem to offer Python.\n";
    if (!request.is_class()) {
        allow_start_up(program, name, python + Command{"-c", "pass"});
        return program;
    }
    const Signature signature = signature_of(request.choice.solution);
    const auto driving = [&](const fs::path& solution) {
        return python + Command{driver_file("driver.py"), solution} +
               driver_arguments(request, signature);
    };
    program.who.command = driving(file);
    allow_start_up(program, name, driving("/dev/null"));
    if (lacks_its_method(program))
        throw wrong_signature(request, "class Solution with " + signature.in_python());
    send_plain_form(program, signature);
    return program;
}

} // namespace judge
