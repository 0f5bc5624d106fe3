// A program is built once. Each build of a user's file goes through built_once.
#pragma once

#include "../system/cache.hpp"
#include "environment.hpp"

#include <functional>

namespace judge {

// The files that a command names, also as in -Wl,file, and the programs on the PATH.
inline std::vector<fs::path> files_named_in(const Command& command) {
    std::vector<fs::path> files;
    for (const std::string& word : command) {
        std::error_code missing;
        const Command names =
            starts_with(word, "-") ? split(replaced(word, "=", ","), ',') : Command{word};
        for (const std::string& name : names)
            for (const fs::path folder :
                 split(contains(name, "/") ? "." : ".:" + variable("PATH"), ':'))
                if (fs::is_regular_file(folder / name, missing)) files.push_back(folder / name);
    }
    return files;
}

// `build` writes into `folder`, which is emptied first. If it has succeeded before with these
// inputs, all that it wrote and its warnings come from the cache.
inline Run built_once(const Settings& settings, const std::optional<Inputs>& inputs,
                      const fs::path& folder, const std::function<Run()>& build) {
    fs::remove_all(folder);
    fs::create_directory(folder);
    const std::optional<std::string> key = inputs ? inputs->key() : std::nullopt;
    if (!inputs || !key) return build();
    const Cache cache(settings);
    const fs::path warnings = folder / "warnings.txt";
    Run run;
    if (const auto kept = cache.find(*key);
        kept && tool_succeeds(settings, {"tar", "-xf", *kept, "-C", folder, "--no-same-owner"})) {
        run.errors = read_file(warnings);
        return run;
    }
    run = build();
    // The user may have saved a file while the compiler ran.
    if (!run.succeeded() || inputs->key() != key) return run;
    write_file(warnings, run.errors);
    const Scratch scratch;
    if (tool_succeeds(settings, {"tar", "-cf", scratch / "packed", "-C", folder, "."}))
        cache.write(*key, read_file(scratch / "packed"));
    return run;
}

} // namespace judge
