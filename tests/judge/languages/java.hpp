// Compiles Java, whatever its file is called. ClassDriver.java calls a class.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "classes.hpp"

namespace judge {

namespace java {

struct Outline {
    std::string public_class, main_class; // each may be empty
    std::string package;                  // with its dot at the end
};

inline Outline outline_of(const std::string& text) {
    const Tokens code = tokens_of(text);
    Outline outline;
    std::size_t at = 0;
    if (!code.empty() && code[0] == "package") {
        while (++at < code.size() && code[at] != ";") outline.package += code[at];
        outline.package += '.';
    }
    for (std::size_t from = at; at < code.size(); ++at) {
        if (code[at] != "{") continue;
        const Tokens head(code.begin() + from, code.begin() + at);
        from = closing(code, at, "}");
        const Tokens body(code.begin() + at, code.begin() + from);
        at = from;
        const auto keyword = std::find(head.begin(), head.end(), "class");
        if (head.end() - keyword < 2) continue;
        if (has(head, {"public"})) outline.public_class = keyword[1];
        if (has(body, {"void", "main", "("}) && outline.main_class != "Main")
            outline.main_class = keyword[1];
    }
    return outline;
}

// They go on the first line, so that the others keep their numbers.
inline std::string with_judges_imports(const std::string& text) {
    return "import java.util.*; import java.util.function.*; import java.util.stream.*; "
           "import java.io.*; import java.math.*; " +
           text;
}

// The heap has the judge's memory limit. Java's own compiler and stacks need room beside it.
inline void apply_limits(Program& program, const Judge& judge, const Command& java) {
    Limits& limits = program.who.limits;
    limits.seconds = limits.seconds * judge.java_times + judge.java_extra_seconds;
    program.allowance = " of heap";
    if (judge.java_times > 1)
        program.allowance += "; " + judge.name + " gives Java " + in_seconds(limits.seconds);
    allow_start_up(program, "Java", java + Command{"-version"});
    limits.kilobytes += 128 << 10;
    program.who.out_of_memory = "OutOfMemoryError";
}

} // namespace java

inline Program build_java(const Request& request) {
    const std::string text = request.text();
    const java::Outline outline = java::outline_of(text);
    if (request.is_class() && !outline.package.empty())
        throw CompileError{"remove its package line; the judge wants class Solution without one"};
    const std::string name =
        (outline.public_class.empty() ? "Main" : outline.public_class) + ".java";
    const fs::path classes = request.folder / "classes",
                   file = request.folder.write(
                       name, request.is_class() ? java::with_judges_imports(text) : text);
    fs::create_directory(classes);
    Command compile = {"javac", "-encoding", "UTF-8", "-nowarn", "-d", classes, file};
    if (request.is_class()) compile.push_back(driver_file("ClassDriver.java"));
    const Run compiler = run_tool(compile, "Install a JDK, such as Debian's default-jdk");
    if (!compiler.succeeded())
        throw CompileError{"", replaced(compiler.errors, file, request.source)};

    Program program = {contestant({}, request.choice), "Java"};
    program.name_in_traces = name;
    const Command java = {"java",
                          "-XX:+UseSerialGC",
                          "-XX:-UsePerfData",
                          "-Xss64m",
                          "-Xmx" + std::to_string(program.who.limits.kilobytes) + 'k',
                          "-Dfile.encoding=UTF-8",
                          "-cp",
                          classes};
    java::apply_limits(program, request.judge(), java);
    if (request.is_class()) {
        const Signature signature = signature_of(request.choice.solution);
        program.who.command = java + Command{"ClassDriver"} + driver_arguments(request, signature);
        if (lacks_its_method(program))
            throw wrong_signature(request, "class Solution { public " + signature.in_java() + " }");
        send_plain_form(program, signature);
        return program;
    }
    if (outline.main_class.empty())
        throw wrong_signature(request, "class Main { public static void main(String[] args) }");
    program.who.command = java;
    if (!request.judge().has(no_online_judge_macro))
        program.who.command.push_back("-DONLINE_JUDGE=true");
    program.who.command.push_back(outline.package + outline.main_class);
    if (program.who.command.back() != "Main")
        program.warning = "most judges want the class to be named Main, with no package line.\n";
    return program;
}

} // namespace judge
