// Compiles a learner's C or C++ with the flags, the macros and the spellings of their judge.
#pragma once

#include "../classes.hpp"
#include "cached_compile.hpp"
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

const char* const all_sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";

// Its other modes stop a program without saying why.
const char* const checks_of_libcxx = "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG";

// A program with these sanitizers that does nothing, if one links and runs here. On some Macs it
// never reaches its main, so it gets only a few seconds.
inline std::optional<fs::path>
idle_with_sanitizers(const Settings& settings, const std::string& flags, const Scratch& folder) {
    const Build idle = idle_build(settings, flags, folder);
    const bool works = compile(settings, idle).succeeded() &&
                       run_tool(settings, {idle.program()}, false, 3).succeeded();
    return works ? std::optional(idle.program()) : std::nullopt;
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
        if (wants_sanitizer_) idle_ = idle_with_sanitizers(request.settings, sanitizers, scratch_);
        if (idle_) flags_ = words(sanitizers);
    }

    const fs::path& file() const { return file_; }
    bool is_c_function() const { return request_.is_class() && is_c(request_.source); }

    // A class in C++ is compiled with its driver.
    Run build(const std::string& standard, const Command& flags = {}) const {
        return run(request_.choice.solution.name, file_, folder_, standard, flags);
    }
    Run build_alone(const fs::path& file, const std::string& standard, const Command& flags) const {
        return run("", file, folder_, standard, flags);
    }

    // Only checks the syntax, as C++ and without a driver.
    Run look_as_cpp(const std::string& standard) const {
        const fs::path file = is_c(file_) ? scratch_.write("as.cpp", read_file(file_)) : file_;
        return run("", file, "", standard, {});
    }

    Program built(const std::string& standard, const Run& compiler) const {
        require_runnable(folder_ / "program");
        Program program = request_.program({folder_ / "program"}, standard);
        program.diagnostics = compiler.errors;
        if (idle_) allow_start_up(request_.settings, program, "the sanitizers", {*idle_});
        if (wants_sanitizer_ && !idle_)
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

    // What the user typed comes after these, and wins.
    Command macros() const {
        Command all;
        // Library assertions catch a bad index that stays inside a container's spare room.
        if (request_.settings.relaxed) all = {"-D_GLIBCXX_ASSERTIONS", checks_of_libcxx};
        if (!judge_.has(no_online_judge_macro)) all.push_back("-DONLINE_JUDGE");
        if (judge_.has(on_windows)) all.push_back("-D__int64=long long");
        return all;
    }

    Run run(const std::string& name, const fs::path& file, const fs::path& folder,
            const std::string& standard, const Command& flags) const {
        const Settings& settings = request_.settings;
        const Command command = compiler_with(settings, "-Wall -Wempty-body") + macros() +
                                words(settings.flags) + flags_ + flags +
                                Command{"-std=" + standard};
        Build build = {name, file, folder, command, {&scratch_, &request_.folder}};
        Command& more = build.for_the_source;
        if (file != request_.source)
            more = {"-iquote", fs::absolute(request_.source).parent_path()};
        const bool has_prelude = request_.is_class() && !is_c(file);
        build.starts_with_bits = has_prelude || (!is_c(file) && starts_with_bits(file));
        if (has_prelude && name.empty()) // compile.sh adds it only with a driver
            more = more + Command{"-include", in_project("common/tools/classes/prelude.hpp")};
        return compile(settings, build);
    }

    const Request& request_;
    Judge judge_;
    Scratch scratch_;
    fs::path file_; // the source, or a copy with changes
    fs::path folder_ = request_.folder / "built";
    Command flags_;
    bool wants_sanitizer_;
    std::optional<fs::path> idle_; // if it is built with them
};

// What STD asks for, as the compiler's flag has it. A bare year gets `prefix`.
inline std::string standard_asked_for(const Settings& settings, const std::string& prefix) {
    std::string asked = lowercase(settings.standard);
    if (starts_with(asked, "-std=")) asked.erase(0, 5);
    return !asked.empty() && std::isdigit(asked[0] & 0xff) ? prefix + asked : asked;
}

} // namespace judge
