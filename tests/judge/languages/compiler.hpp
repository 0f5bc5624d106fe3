// Runs the compiler of C and C++ with a judge's settings.
#pragma once

#include "classes.hpp"
#include "compile.hpp"
#include "windows.hpp"

namespace judge {

// The number of the learner's line that a compiler's or sanitizer's message names, or 0. A path
// must lead to that very file. Java and the Mac's tools give only a name.
inline int line_named_in(const std::string& message, const fs::path& source) {
    const std::string name = source.filename().string();
    for (std::size_t at = 0; (at = message.find(name + ':', at)) != std::string::npos; ++at)
        for (std::size_t from = 0; from <= at; ++from) { // a path may have spaces
            if (from > 0 && !contains(" (", {message[from - 1]})) continue;
            std::error_code missing;
            if (from == at ||
                fs::equivalent(message.substr(from, at - from) + name, source, missing))
                return std::atoi(message.c_str() + at + name.size() + 1);
        }
    return 0;
}

// Of a program that does nothing, with these flags.
inline Build idle_build(const Settings& settings, const std::string& flags, const fs::path& program,
                        const Scratch& scratch) {
    const fs::path source = scratch.write("idle.cpp", "#include <cstdio>\nint main() {}\n");
    return {"", source, program, compiler_with(settings, flags), {&scratch}};
}

const char* const all_sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";

// Its other modes stop a program without saying why.
const char* const checks_of_libcxx = "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG";

// Whether a program with these sanitizers links and runs here. It is left as `program`. On some
// Macs it never reaches its main, so it gets only a few seconds.
inline bool has_sanitizers(const Settings& settings, const std::string& flags,
                           const fs::path& program) {
    const Scratch scratch;
    return compile(settings, idle_build(settings, flags, program, scratch)).succeeded() &&
           run_tool(settings, {program}, false, 3).succeeded();
}

// Call it before a CE is given. It asks whether the compiler works now, so the cache cannot answer.
inline void require_a_compiler(const Settings& settings) {
    const Scratch scratch;
    const Build idle = idle_build(settings, settings.flags, scratch / "idle", scratch);
    require_working(run_tool(settings, idle.command(idle.output, {})), settings.compiler,
                    "Install g++, or name a compiler with CXX=");
}

class Compilation {
public:
    // `flags` come last, and win. Without any, the build is the judge's.
    Compilation(const Request& request, const std::string& flags)
        : request_(request), judge_(request.judge()), file_(request.code), flags_(words(flags)) {
        const std::string text =
            judge_.has(on_windows) ? translated_from_windows(request.text()) : request.text();
        const bool needs_gets =
            judge_.has(on_windows) && !is_c(request.source) && contains(text, "gets(");
        if (text != read_file(file_) || needs_gets || file_ != request.source || is_c_function())
            file_ = scratch_.write(request.source.filename(),
                                   (needs_gets ? declaration_of_gets : "") + line_mark() + text);

        wants_sanitizer_ =
            flags.empty() && request.choice.target.for_learner && judge_.has(runs_sanitizers);
        const char* const sanitizers = is_c(request.source) ? "-fsanitize=address" : all_sanitizers;
        sanitized_ =
            wants_sanitizer_ && has_sanitizers(request.settings, sanitizers, scratch_ / "idle");
        if (sanitized_) flags_ = words(sanitizers);
    }

    const fs::path& file() const { return file_; }
    bool is_c_function() const { return request_.is_class() && is_c(request_.source); }

    // A class in C++ is compiled with its driver.
    Run build(const std::string& standard, const Command& flags = {}) const {
        return run(request_.choice.solution.name, file_, program_, standard, flags);
    }
    Run build_alone(const fs::path& file, const std::string& standard, const Command& flags) const {
        return run("", file, program_, standard, flags);
    }

    // Only checks the syntax, as C++ and without a driver.
    Run look_as_cpp(const std::string& standard) const {
        const fs::path file = is_c(file_) ? scratch_.write("as.cpp", read_file(file_)) : file_;
        return run("", file, "", standard, {});
    }

    Program built(const std::string& standard, const Run& compiler) const {
        require_runnable(program_);
        Program program = request_.program({program_}, standard);
        program.diagnostics = compiler.errors;
        if (sanitized_)
            allow_start_up(request_.settings, program, "the sanitizers", {scratch_ / "idle"});
        if (wants_sanitizer_ && !sanitized_)
            program.warning = judge_.name + " runs AddressSanitizer, but your compiler does not "
                                            "have it. A bad index may pass here and fail there.\n";
        if (judge_.has(no_bits_header) && includes_bits())
            program.warning +=
                judge_.name +
                " does not seem to have <bits/stdc++.h>. Include each header that you use.\n";
        return program;
    }

private:
    static bool includes_bits(const SourceLine& line) {
        return directive(line).name == "include" && contains(line.code, "bits/stdc++.h");
    }
    bool includes_bits() const {
        const std::vector<SourceLine> lines = source_lines(read_file(file_));
        return std::any_of(lines.begin(), lines.end(),
                           [](const SourceLine& line) { return includes_bits(line); });
    }
    // A #define or a #pragma above it may change what the header means.
    static bool starts_with_bits(const fs::path& file) {
        for (const SourceLine& line : source_lines(read_file(file)))
            if (!line.code.empty() && directive(line).name != "line") return includes_bits(line);
        return false;
    }

    std::string line_mark() const {
        const std::string name = replaced(replaced(request_.source, "\\", "\\\\"), "\"", "\\\"");
        return "#line 1 \"" + replaced(name, "\n", "\\n") + "\"\n";
    }

    Run run(const std::string& name, const fs::path& file, const fs::path& output,
            const std::string& standard, const Command& flags) const {
        const Settings& settings = request_.settings;
        Command command = compiler_with(settings, "-Wall -Wempty-body " + settings.flags) + flags_ +
                          flags + Command{"-std=" + standard};
        // Library assertions catch a bad index that stays inside a container's spare room.
        if (settings.relaxed)
            command = command + Command{"-D_GLIBCXX_ASSERTIONS", checks_of_libcxx};
        if (!judge_.has(no_online_judge_macro)) command.push_back("-DONLINE_JUDGE");
        if (judge_.has(on_windows)) command.push_back("-D__int64=long long");

        Build build = {name, file, output, command, {&scratch_, &request_.folder}};
        Command& more = build.for_the_source;
        if (file != request_.source)
            more = {"-iquote", fs::absolute(request_.source).parent_path()};
        build.starts_with_bits = !is_c(file) && starts_with_bits(file);
        build.has_prelude = request_.is_class() && !is_c(file);
        if (build.has_prelude && name.empty()) // compile.sh adds it only with a driver
            more = more + Command{"-include", in_project("common/tools/classes/prelude.hpp")};
        return compile(settings, build);
    }

    const Request& request_;
    Judge judge_;
    Scratch scratch_;
    fs::path file_; // the source, or a copy with changes
    fs::path program_ = request_.folder / "program";
    Command flags_;
    bool wants_sanitizer_, sanitized_;
};

// What STD asks for, as the compiler's flag has it. A bare year gets `prefix`.
inline std::string standard_asked_for(const Settings& settings, const std::string& prefix) {
    std::string asked = lowercase(settings.standard);
    if (starts_with(asked, "-std=")) asked.erase(0, 5);
    return !asked.empty() && std::isdigit(asked[0] & 0xff) ? prefix + asked : asked;
}

} // namespace judge
