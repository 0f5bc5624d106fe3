// Asks the preprocessor what a build of C or C++ depends on.
#pragma once

#include "../../../../common/tools/catalog/language.hpp"
#include "../build_cache.hpp"
#include "compiler_call.hpp"

#include <set>

namespace judge {

struct Dependencies {
    Inputs of_the_build;
    std::optional<Inputs> of_bits = {}; // if <bits/stdc++.h> may be precompiled
};

// A name as the preprocessor writes it in quotes. clang gives bytes that are not ASCII in octal.
inline std::string unescaped(const std::string& name) {
    std::string plain;
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (name[at] != '\\')
            plain += name[at];
        else if (std::isdigit(name[++at] & 0xff))
            plain += static_cast<char>(std::stoi(name.substr(at, 3), nullptr, 8)), at += 2;
        else
            plain += name[at] == 'n' ? '\n' : name[at] == 't' ? '\t' : name[at];
    }
    return plain;
}

// From its lines like `# 1 "name" 1 3`. After the name, 1 opens a file, 2 goes back to one, and 3
// marks a system header.
inline void add_files_named_in(const std::string& code, Dependencies& result) {
    std::set<std::string> seen;
    int depth = 0, depth_of_bits = 0;
    for (std::size_t at = 0; (at = code.find("\n# ", at)) != std::string::npos;) {
        const std::size_t end = code.find('\n', ++at);
        const std::string line = code.substr(at, end - at);
        const std::size_t open = line.find('"'), close = line.rfind('"');
        if (open == close) continue;
        const std::string file = unescaped(line.substr(open + 1, close - open - 1)),
                          flag = line.substr(close);
        if (starts_with(flag, "\" 2") && depth-- == depth_of_bits) depth_of_bits = -1;
        if (!starts_with(flag, "\" 1")) continue;
        ++depth;
        if (depth_of_bits == 0 && ends_with(file, "bits/stdc++.h")) {
            depth_of_bits = depth;
            if (!contains(flag, "3")) result.of_bits.reset(); // the user's own
        }
        if (starts_with(file, "<") || !seen.insert(file).second) continue;
        result.of_the_build.files.emplace_back(file);
        if (depth_of_bits >= 0 && result.of_bits) result.of_bits->files.emplace_back(file);
    }
}

// The preprocessor's output shows all that -D, -U and -I have done.
inline Command without_preprocessor_flags(const Command& command) {
    Command rest;
    for (std::size_t i = 0; i < command.size(); ++i) {
        const std::string start = command[i].substr(0, 2);
        if (start != "-D" && start != "-U" && start != "-I")
            rest.push_back(command[i]);
        else if (command[i] == start)
            ++i; // its value is the next word
    }
    return rest;
}

// Nothing if the build reads files that the preprocessor does not name.
inline std::optional<Dependencies> dependencies_of(const Settings& settings, const Build& build) {
    const std::string flags = joined(build.compiler, "\n");
    for (const char* sign : {"\n-l", ",-l", "\n@", ",@", "\n-include-pch"})
        if (contains(flags, sign)) return std::nullopt;
    const Scratch scratch;
    const Command compiler = without_preprocessor_flags(build.compiler);
    // With -v the compiler tells its version, its folders, and what its flags stand for.
    const Run about = run_tool(
        settings, compiler + Command{"-v", "-E", "-x", is_c(build.source) ? "c" : "c++", "-"});
    const Run run = run_tool(settings, build.command(scratch / "code", {"-E"}));
    if (!about.succeeded() || !run.succeeded() || !fs::exists(scratch / "code"))
        return std::nullopt;
    const std::string code = read_file(scratch / "code");
    if (contains(code, ".incbin")) return std::nullopt;

    // Debug information holds our folder.
    std::string text = joined(compiler, "\n") + about.errors + run.errors + code +
                       fs::current_path().string() + (build.folder.empty() ? "" : " -o");
    for (const Scratch* folder : build.scratch) text = replaced(text, folder->name(), "");
    Dependencies result = {
        {digest(text), files_named_in(without_preprocessor_flags(build.command("")))}};
    // A header that a flag includes comes before ours, and may change what that one means.
    if (build.starts_with_bits && contains(about.errors, "\ngcc version ") &&
        !contains(flags, "-include") && !contains(flags, "-imacros"))
        result.of_bits = {flags + about.errors, files_named_in(compiler)};
    add_files_named_in(code, result);
    return result;
}

} // namespace judge
