// One call of the compiler of C and C++.
#pragma once

#include "../environment.hpp"

namespace judge {

struct Build {
    std::string name; // of the problem or edition, as compile.sh takes it
    fs::path source;
    fs::path folder;  // for what it writes, and nothing else. With none, only the syntax is checked
    Command compiler; // with its flags
    std::vector<const Scratch*> scratch; // the folders whose names change with each run
    Command for_the_source = {};         // flags that do not concern the standard library
    bool starts_with_bits = false;       // no code comes before <bits/stdc++.h>

    fs::path program() const { return folder / "program"; }

    // A compiler takes a precompiled header only for the first file that it includes. That file is
    // always ours, so an old more.h.gch of the user's is never used.
    Command command(const fs::path& output, const Command& more_flags = {},
                    const fs::path& first_header = "/dev/null") const {
        Command all = compiler + more_flags + for_the_source;
        all.insert(std::find(all.begin(), all.end(), "-include"), {"-include", first_header});
        return Command{"sh", in_project("common/tools/make/compile.sh"), name, source, output} +
               all;
    }
};

// Of a program that does nothing, with these flags.
inline Build idle_build(const Settings& settings, const std::string& flags,
                        const Scratch& scratch) {
    const fs::path source = scratch.write("idle.cpp", "#include <cstdio>\nint main() {}\n");
    return {"", source, scratch / "idle", compiler_with(settings, flags), {&scratch}};
}

// Call it before a CE is given. It asks whether the compiler works now, so the cache cannot answer.
inline void require_a_compiler(const Settings& settings) {
    const Scratch scratch;
    const Build idle = idle_build(settings, settings.flags, scratch);
    require_working(run_tool(settings, idle.command(idle.program())), settings.compiler,
                    "Install g++, or name a compiler with CXX=");
}

} // namespace judge
