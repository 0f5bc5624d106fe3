// Checks the syntax of Python, and says how to run it. driver.py calls a class.
#pragma once

#include "classes.hpp"

namespace judge {

namespace python {

// The source itself, or a copy in UTF-8. A file may name another encoding in its first two lines,
// and then Python reads it well.
inline fs::path file_to_run(const Request& request) {
    const std::string bytes = read_file(request.code), text = request.text(),
                      head = lowercase(bytes.substr(0, bytes.find('\n', bytes.find('\n') + 1)));
    const std::string named = between(replaced(head, "coding=", "coding:"), "coding:", "\n");
    if (ends_with(bytes, text) || (!named.empty() && !contains(named, "utf")))
        return fs::absolute(request.code);
    return request.folder.write("source" / request.source.filename(), text);
}

const char* const check_syntax =
    "import sys; print(sys.executable); print(sys.version_info[0]); sys.tracebacklimit = 0; "
    "sys.version_info[0] > 2 and print(sys.argv[1].encode('ascii', 'backslashreplace').decode()); "
    "compile(open(sys.argv[1], 'rb').read(), sys.argv[2], 'exec')";

// Runs a file whose recursion cannot go deep. No right solution needs more on a tiny input.
const char* const run_shallow =
    "import runpy, sys; sys.setrecursionlimit(10000); sys.setrecursionlimit = lambda depth: None; "
    "del sys.argv[0]; runpy.run_path(sys.argv[0], run_name='__main__')";

// A sentence, if Python 3 has stopped at something that only Python 2 has.
inline std::string note_on_python_2(const std::string& errors) {
    for (const char* sign : {"name 'raw_input' is not", "name 'xrange' is not",
                             "Missing parentheses in call to 'print'"})
        if (contains(errors, sign))
            return "This looks like Python 2, which we leave out. In Python 3, write input(), "
                   "range() and print().";
    return "";
}

// It has a class Solution, never names it again, and reads no input.
inline bool only_has_a_class(const std::string& text) {
    std::string code;
    for (const std::string& line : split(text, '\n')) code += line.substr(0, line.find('#')) + '\n';
    for (const char* sign : {"input(", "stdin", "open(", "read("})
        if (contains(code, sign)) return false;
    return contains(code, "class Solution") && copies(code, "Solution") == 1;
}

} // namespace python

inline Program build_python(const Request& request) {
    const Settings& settings = request.settings;
    const std::string name = settings.python.empty() ? "python3" : settings.python;
    Command python = fs::exists(name) ? Command{name} : words(name);
    const fs::path file = python::file_to_run(request);
    const Run syntax =
        run_tool(settings, python + Command{"-c", python::check_syntax, file, request.source});
    if (!syntax.succeeded())
        require_working(run_tool(settings, python + Command{"-c", "pass"}), name,
                        "Install Python 3, or name it with PYTHON=");
    Command told = split(syntax.output, '\n');
    told.resize(3);
    if (request.is_class() && told[1] == "2")
        throw std::runtime_error(name +
                                 " is Python 2, and a class needs Python 3. Name it with PYTHON=");
    if (!syntax.succeeded())
        throw CompileError{python::note_on_python_2(syntax.errors), syntax.errors};
    // Its own path works from any folder, and skips a slow starter script such as pyenv's.
    if (fs::exists(told[0])) python[0] = told[0];

    const Signature signature =
        request.is_class() ? signature_of(request.choice.solution) : Signature();
    const auto starting = [&](const fs::path& code) {
        if (!request.is_class()) return Command{code};
        return Command{driver_file("driver.py"), code} + driver_arguments(request, signature);
    };
    Program program = request.program(python + starting(file), name);
    program.name_in_traces = file;
    program.name_in_ascii = told[2];
    program.with_shallow_recursion = python + Command{"-c", python::run_shallow} + starting(file);
    program.who.out_of_memory = "\nMemoryError";
    program.who.crash_in_a_thread = "Exception in thread ";

    const std::string idle =
        "class Solution:\n    def " + signature.method + "(*arguments): pass\n";
    allow_start_up(settings, program, name,
                   python +
                       starting(request.folder.write("idle.py", request.is_class() ? idle : "")));
    if (request.is_class() && lacks_its_method(program))
        throw wrong_signature(request, "class Solution with " + signature.in_python());
    if (request.is_class()) send_plain_form(program, signature);
    program.stoppable = stopped_by(SIGUSR1, 1, program.who); // SIGABRT opens a dialog on a Mac
    program.stoppable->command = python + Command{driver_file("stoppable.py")} + starting(file);
    return program;
}

} // namespace judge
