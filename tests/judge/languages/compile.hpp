// Starts the compiler of C and C++. Its preprocessor tells what a build depends on.
#pragma once

#include "once.hpp"

#include <set>

namespace judge {

struct Build {
    std::string name;                    // of the problem or edition, as compile.sh takes it
    fs::path source, output;             // with no output, only the syntax is checked
    Command compiler;                    // with its flags
    std::vector<const Scratch*> scratch; // the folders whose names change with each run
    Command for_the_source = {};         // flags that do not concern the standard library
    bool starts_with_bits = false;       // nothing in the source comes before <bits/stdc++.h>
    bool has_prelude = false;            // which starts with that header

    Command command(const fs::path& to, const Command& more_flags) const {
        return Command{"sh", in_project("common/tools/make/compile.sh"), name, source, to} +
               compiler + more_flags + for_the_source;
    }
};

namespace compiling {

struct Preprocessed {
    Inputs of_the_build;
    std::optional<Inputs> of_bits =
        {}; // only with g++: clang finds no precompiled header by itself
};

// From its lines like `# 1 "name" 1`. After the name, 1 opens a file and 2 goes back to one.
inline void add_files_named_in(const std::string& code, Preprocessed& result) {
    std::set<std::string> seen;
    int depth = 0, depth_of_bits = 0;
    for (std::size_t at = 0; (at = code.find("\n# ", at)) != std::string::npos;) {
        const std::size_t end = code.find('\n', ++at);
        const std::string line = code.substr(at, end - at);
        const std::size_t open = line.find('"'), close = line.rfind('"');
        if (open == close) continue;
        const std::string file = line.substr(open + 1, close - open - 1), flag = line.substr(close);
        if (starts_with(flag, "\" 2") && depth-- == depth_of_bits) depth_of_bits = -1;
        if (!starts_with(flag, "\" 1")) continue;
        ++depth;
        if (depth_of_bits == 0 && ends_with(file, "bits/stdc++.h")) depth_of_bits = depth;
        if (starts_with(file, "<") || !seen.insert(file).second) continue;
        result.of_the_build.files.emplace_back(file);
        if (depth_of_bits >= 0 && result.of_bits) result.of_bits->files.emplace_back(file);
    }
}

// Nothing if we cannot know all that the build depends on: with a library that -l names, or with a
// precompiled header of the user's own.
inline std::optional<Preprocessed> preprocessed(const Settings& settings, const Build& build) {
    std::string flags;
    for (const std::string& word : build.compiler) flags += word + '\n';
    if (contains(flags, "\n-l") || contains(flags, ",-l")) return std::nullopt;
    const Scratch scratch;
    const Run run =
        run_tool(settings, build.command(scratch / "code", words("-E -fpch-preprocess -v -w")));
    if (!run.succeeded() || !fs::exists(scratch / "code")) return std::nullopt;
    const auto without_scratch = [&](std::string text) {
        text = replaced(text, scratch / "", "/");
        for (const Scratch* folder : build.scratch) text = replaced(text, *folder / "", "/");
        return text;
    };
    const std::string code = read_file(scratch / "code"),
                      version = between(run.errors, "\ngcc version ", "\n");
    if (contains(code, "#pragma GCC pch_preprocess") || contains(run.errors, "-include-pch"))
        return std::nullopt;
    // With -v the compiler tells its version and its folders. Debug information holds our folder.
    Preprocessed result = {{digest(without_scratch(code)) + without_scratch(flags + run.errors) +
                                fs::current_path().string() + (build.output.empty() ? "" : " -o"),
                            files_named_in(build.command("", {}))}};
    if ((build.starts_with_bits || build.has_prelude) && !version.empty())
        result.of_bits = {without_scratch(flags) + version, files_named_in(build.compiler)};
    add_files_named_in(code, result);
    return result;
}

// Precompiling takes as long as three builds. So the first run that wants it only leaves a note.
inline std::optional<fs::path> precompiled_bits(const Settings& settings, const Build& build,
                                                const Inputs& inputs) {
    const std::optional<std::string> key = inputs.key();
    if (!key) return std::nullopt;
    const Cache cache(settings);
    if (auto kept = cache.find(*key)) return kept;
    const std::string note = *key + "-wanted", this_run = std::to_string(getpid());
    const std::optional<std::string> wanted_by = cache.read(note);
    if (!wanted_by) cache.write(note, this_run);
    if (!wanted_by || wanted_by == this_run) return std::nullopt;

    const Scratch scratch;
    const Command header = {
        "-c",
        "-x",
        "c++-header",
        scratch.write("all.h", "#line 1 \"<precompiled>\"\n#include <bits/stdc++.h>\n"),
        "-o",
        scratch / "all.gch"};
    if (tool_succeeds(settings, build.compiler + header) && inputs.key() == key)
        cache.write(*key, read_file(scratch / "all.gch"));
    return cache.find(*key);
}

// The flags that make g++ take the precompiled header. It reads the header beside that one for a
// second #include, or if the precompiled one does not fit or is gone.
inline Command using_precompiled(const fs::path& kept, const Build& build, const Scratch& folder) {
    const fs::path header =
        folder.write("bits/stdc++.h", "#pragma GCC system_header\n#include_next <bits/stdc++.h>\n");
    fs::create_symlink(kept, folder / "bits/stdc++.h.gch");
    if (!build.has_prelude) return {"-I", folder / ""};
    // g++ takes none from inside another header, so it goes before the prelude.
    return {"-I", folder / "", "-include", header, "-DKMP_QUICK_PRELUDE"};
}

} // namespace compiling

inline Run compile(const Settings& settings, const Build& build) {
    using namespace compiling;
    const auto known = preprocessed(settings, build);
    const auto inputs = known ? std::optional(known->of_the_build) : std::nullopt;
    return built_once(settings, inputs, build.output, [&] {
        const Scratch scratch;
        Command flags;
        if (known && known->of_bits)
            if (const auto kept = precompiled_bits(settings, build, *known->of_bits))
                flags = using_precompiled(*kept, build, scratch);
        if (!build.output.empty()) return run_tool(settings, build.command(build.output, flags));
        flags = flags + Command{"-fsyntax-only", "-w"}; // warnings would bury the errors
        return run_tool(settings, build.command(scratch / "none", flags));
    });
}

} // namespace judge
