// Runs the compiler of C and C++ with a judge's settings.
#pragma once

#include "classes.hpp"
#include "windows.hpp"

namespace judge {

// The number of the learner's line that a compiler's or sanitizer's message names, or 0.
inline int line_named_in(const std::string& message, const fs::path& source) {
    const std::string name = source.filename().string() + ':';
    if (contains(message, "/drivers/") || contains(message, "languages/driver.c")) return 0;
    for (std::size_t at = 0; (at = message.find(name, at)) != std::string::npos; ++at)
        if (at == 0 || contains("/ (", {message[at - 1]}))
            return std::atoi(message.c_str() + at + name.size());
    return 0;
}

// Whether a program with these sanitizers links and runs here. It is left as `program`.
inline bool has_sanitizers(const std::string& flags, const fs::path& program) {
    // No judge minds a leak. The quarantine of freed memory would count against the limit.
    setenv("ASAN_OPTIONS", "detect_leaks=0:quarantine_size_mb=8:handle_abort=1:allow_addr2line=1",
           0);
    setenv("UBSAN_OPTIONS", "print_stacktrace=1", 0);
    const Scratch scratch;
    const Command files = {scratch.write("empty.cpp", "int main() {}\n"), "-o", program};
    return run(words(setting("CXX", "c++") + ' ' + flags) + files).succeeded() &&
           run({program}).succeeded();
}

class Compilation {
public:
    // `flags` come last, and win. Without any, the build is the judge's.
    Compilation(const Request& request, const std::string& flags)
        : request_(request), judge_(request.judge()), file_(request.code), flags_(words(flags)) {
        const std::string original = request.text(), text = judge_.has(on_windows)
                                                                ? translated_from_windows(original)
                                                                : original;
        const bool needs_gets =
            judge_.has(on_windows) && !is_c(request.source) && contains(text, "gets(");
        if (text != original || needs_gets || file_ != request.source || is_c_function())
            file_ = scratch_.write(request.source.filename(),
                                   (needs_gets ? declaration_of_gets : "") + line_mark() + text);

        wants_sanitizer_ = flags.empty() && request.choice.target.for_learner &&
                           judge_.has(runs_address_sanitizer);
        sanitized_ = wants_sanitizer_ && has_sanitizers("-fsanitize=address", scratch_ / "idle");
        if (sanitized_) flags_ = {"-fsanitize=address"};
    }

    const fs::path& file() const { return file_; }
    bool is_c_function() const { return request_.is_class() && is_c(request_.source); }

    // A class in C++ is compiled with its driver.
    Run build(const std::string& standard, const Command& flags = {}) const {
        return compile(request_.choice.solution.name, file_, standard, flags);
    }
    Run build_alone(const fs::path& file, const std::string& standard, const Command& flags) const {
        return compile(request_.choice.solution.problem, file, standard, flags);
    }

    // Only checks the syntax, as C++ and without a driver. Warnings would bury the errors.
    Run look_as_cpp(const std::string& standard) const {
        Command flags = {"-w", "-fsyntax-only"};
        if (request_.is_class()) flags = flags + Command{"-include", "problems/prelude.hpp"};
        const fs::path file = is_c(file_) ? scratch_.write("as.cpp", read_file(file_)) : file_;
        return build_alone(file, standard, flags);
    }

    Program built(const std::string& standard, const Run& compiler) const {
        Program program = {contestant({request_.folder / "program"}, request_.choice), standard};
        program.diagnostics = compiler.errors;
        if (sanitized_) allow_start_up(program, "AddressSanitizer", {scratch_ / "idle"});
        if (wants_sanitizer_ && !sanitized_)
            program.warning = judge_.name + " runs AddressSanitizer, but your compiler does not "
                                            "have it. A bad index may pass here and fail there.\n";
        return program;
    }

private:
    std::string line_mark() const {
        const std::string name = replaced(replaced(request_.source, "\\", "\\\\"), "\"", "\\\"");
        return "#line 1 \"" + replaced(name, "\n", "\\n") + "\"\n";
    }

    Run compile(const std::string& name, const fs::path& file, const std::string& standard,
                const Command& flags) const {
        Command command = {"sh", "common/tools/compile.sh", name, file,
                           request_.folder / "program"};
        command = command + words(setting("CXX", "c++") + " -Wall " + setting("FLAGS")) + flags_ +
                  flags + Command{"-std=" + standard};
        // Library assertions catch a bad index that stays inside a container's spare room.
        if (relaxed_limits()) command.push_back("-D_GLIBCXX_ASSERTIONS");
        if (!judge_.has(no_online_judge_macro)) command.push_back("-DONLINE_JUDGE");
        if (judge_.has(on_windows)) command.push_back("-D__int64=long long");
        if (file != request_.source)
            command = command + Command{"-iquote", fs::absolute(request_.source).parent_path()};
        return run(command, "/dev/null", compile_limits);
    }

    const Request& request_;
    Judge judge_;
    Scratch scratch_;
    fs::path file_; // the source, or a copy with changes
    Command flags_;
    bool wants_sanitizer_, sanitized_;
};

// What STD asks for, as the compiler's flag has it. A bare year gets `prefix`.
inline std::string standard_asked_for(const std::string& prefix) {
    std::string asked = lowercase(setting("STD"));
    if (starts_with(asked, "-std=")) asked.erase(0, 5);
    return !asked.empty() && std::isdigit(asked[0] & 0xff) ? prefix + asked : asked;
}

} // namespace judge
