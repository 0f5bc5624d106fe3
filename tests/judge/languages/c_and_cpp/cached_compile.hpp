// Compiles C and C++, and does no work twice: a build is kept, and so is <bits/stdc++.h>.
#pragma once

#include "dependencies.hpp"

namespace judge {

// It reads the same as the precompiled header.
inline fs::path header_for_bits(const Scratch& folder) {
    return folder.write("all.h", "#line 1 \"<precompiled>\"\n#include <bits/stdc++.h>\n");
}

// Precompiling takes as long as three builds. So the first run that wants it only leaves a note.
inline void precompile_bits(const Settings& settings, const Build& build, const Inputs& inputs,
                            const std::string& key) {
    const Cache cache(settings);
    const std::string note = key + "-wanted", this_run = std::to_string(getpid());
    const std::optional<std::string> wanted_by = cache.read(note);
    if (!wanted_by) cache.write(note, this_run);
    if (!wanted_by || wanted_by == this_run) return;

    const Scratch scratch;
    const Command header = {"-c", "-xc++-header", header_for_bits(scratch), "-o", scratch / "gch"};
    if (tool_succeeds(settings, build.compiler + header) && inputs.key() == key)
        cache.write(key, read_file(scratch / "gch"));
}

// `bits` is what the precompiled header depends on, if this build can use one.
inline Run run_compiler(const Settings& settings, const Build& build,
                        const std::optional<Inputs>& bits) {
    const std::optional<std::string> key = bits ? bits->key() : std::nullopt;
    const std::optional<fs::path> kept = key ? Cache(settings).find(*key) : std::nullopt;
    const Scratch scratch;
    const bool only_looks = build.folder.empty(); // then warnings would bury the errors
    const Command flags = only_looks ? Command{"-fsyntax-only", "-w"} : Command();
    const fs::path output = only_looks ? scratch / "none" : build.program();
    if (kept) {
        fs::create_symlink(*kept, scratch / "all.h.gch");
        return run_tool(settings, build.command(output, flags + Command{"-DKMP_QUICK_PRELUDE"},
                                                header_for_bits(scratch)));
    }
    Run run = run_tool(settings, build.command(output, flags));
    if (key && run.succeeded() && !only_looks) precompile_bits(settings, build, *bits, *key);
    return run;
}

inline Run compile(const Settings& settings, const Build& build) {
    const std::optional<Dependencies> known = dependencies_of(settings, build);
    const Scratch unused;
    return built_once(
        settings, known ? std::optional(known->of_the_build) : std::nullopt,
        build.folder.empty() ? unused / "" : build.folder,
        [&] { return run_compiler(settings, build, known ? known->of_bits : std::nullopt); });
}

} // namespace judge
