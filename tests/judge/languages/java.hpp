// Compiles Java, whatever its file is called. ClassDriver.java calls a class.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "build_cache.hpp"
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
    Tokens with_a_main;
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
        if (has(body, {"void", "main", "("})) with_a_main.push_back(keyword[1]);
    }
    if (!with_a_main.empty()) outline.main_class = with_a_main.back();
    for (const std::string& better : {std::string("Main"), outline.public_class})
        if (has(with_a_main, {better})) outline.main_class = better;
    return outline;
}

// A class as the judge compiles it: with the usual imports, and with no package. The lines keep
// their numbers.
inline std::string as_on_the_judge(std::string text) {
    for (std::size_t at = 0; (at = text.find("package", at)) != std::string::npos; ++at)
        if (tokens_of(text.substr(0, at + 8)) == Tokens{"package"})
            for (bool done = false; !done && at < text.size(); ++at) {
                done = text[at] == ';';
                if (text[at] != '\n') text[at] = ' ';
            }
    return "import java.util.*; import java.util.function.*; import java.util.stream.*; "
           "import java.io.*; import java.math.*; " +
           text;
}

struct Kit {
    std::string javac = "javac", java = "java";
    std::string version = {};
};

// A version manager picks the JDK by the folder that a command starts in. So we ask here, in the
// user's folder, where the real programs are. A Java that crashes must leave no file here.
inline Kit find_kit(const Request& request) {
    const Run asked = run_tool(
        request.settings, {"javac", "-J-XshowSettings:properties", "-J-XX:-UsePerfData",
                           "-J-XX:ErrorFile=" + (request.folder / "crash").string(), "-version"});
    require_working(asked, "javac", "Install a JDK, such as Debian's default-jdk");
    const fs::path home = between(asked.errors, "java.home = ", "\n");
    const std::string version = between(asked.errors, "java.runtime.version = ", "\n");
    for (const fs::path& bin : {home / "bin", home / "../bin"}) // in Java 8, the home is jre/
        if (!home.empty() && fs::exists(bin / "javac"))
            return {bin / "javac", bin / "java", version};
    return {};
}

// Into `classes`. A class that does nothing comes with it, to try the toolchain on.
inline void compile(const Request& request, const Kit& kit, const fs::path& file,
                    const fs::path& classes) {
    const Command idle = Command{kit.javac} +
                         words("-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC") + // a third faster
                         words("-J-XX:-UsePerfData -J-Duser.language=en -encoding UTF-8 -nowarn") +
                         Command{"-d", classes, driver_file("IdleProgram.java")};
    Command all = idle + Command{file};
    if (request.is_class()) all.push_back(driver_file("ClassDriver.java"));
    // With a CLASSPATH, javac may read any other file.
    std::optional<Inputs> inputs;
    if (!kit.version.empty() && variable("CLASSPATH").empty())
        inputs = {kit.version + replaced(joined(all, "\n"), request.folder.name(), ""),
                  files_named_in(all)};
    const Run compiler = built_once(request.settings, inputs, classes,
                                    [&] { return run_tool(request.settings, all, true); });
    if (compiler.succeeded()) return;
    require_working(run_tool(request.settings, idle, true), "javac", "Install a JDK");
    throw CompileError{"", replaced(compiler.errors, file, request.source)};
}

// On SIGQUIT, Java prints its threads and goes on. With these flags it prints to standard error,
// and does not wait for the end of a counted loop.
inline Contestant stoppable(Contestant who) {
    who.command.insert(who.command.begin() + 1,
                       {"-XX:+DisplayVMOutputToStderr", "-XX:+UseCountedLoopSafepoints"});
    return stopped_by(SIGQUIT, 0.2, who);
}

// One array must be able to take all of the judge's memory. So the heap's part for old objects has
// that size, and a small part for young ones comes on top. With reserved pages, Java 9 and later
// search the whole stack when it is full, and an endless recursion then looks like a TLE.
inline Command runtime(const std::string& java, long kilobytes, const fs::path& classes) {
    const long young = kilobytes / 16;
    return {java,
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xss64m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:StackReservedPages=0",
            "-Xmn" + std::to_string(young) + 'k',
            "-Xms" + std::to_string(2 * young) + 'k',
            "-Xmx" + std::to_string(kilobytes + young) + 'k',
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-cp",
            classes};
}

inline void apply_limits(const Request& request, Program& program, const Command& java) {
    const Judge judge = request.judge();
    Limits& limits = program.who.limits;
    limits.seconds = limits.seconds * judge.java_times + judge.java_extra_seconds;
    program.who.allowance = " of heap";
    if (judge.java_times > 1)
        program.who.allowance += "; " + judge.name + " gives Java " + in_seconds(limits.seconds);
    allow_start_up(request.settings, program, "Java", java + Command{"IdleProgram"});
    // The heap has its own limit. The rest is for the young objects, the stacks and Java itself.
    limits.kilobytes += limits.kilobytes / 16 + (512 << 10);
    program.who.out_of_memory = "OutOfMemoryError";
    program.who.crash_in_a_thread = "Exception in thread ";
}

} // namespace java

inline Program build_java(const Request& request) {
    const std::string text = request.text();
    const java::Outline outline = java::outline_of(text);
    Program program = request.program({}, "Java");
    program.name_in_traces =
        (outline.public_class.empty() ? "Main" : outline.public_class) + ".java";
    const fs::path classes = request.folder / "classes";
    const java::Kit kit = java::find_kit(request);
    java::compile(request, kit,
                  request.folder.write(program.name_in_traces,
                                       request.is_class() ? java::as_on_the_judge(text) : text),
                  classes);

    const Command java = java::runtime(kit.java, program.who.limits.kilobytes, classes);
    java::apply_limits(request, program, java);
    if (request.is_class()) {
        const Signature signature = signature_of(request.choice.solution);
        program.who.command = java + Command{"ClassDriver"} + driver_arguments(request, signature);
        if (lacks_its_method(program))
            throw wrong_signature(request, "class Solution { public " + signature.in_java() + " }");
        send_plain_form(program, signature);
        if (!outline.package.empty())
            program.warning = "the judge wants no package line, so leave it out when you paste.\n";
        program.stoppable = java::stoppable(program.who);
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
    program.stoppable = java::stoppable(program.who);
    return program;
}

} // namespace judge
