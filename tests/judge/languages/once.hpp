// A program is built once. Each build of a user's file goes through built_once.
#pragma once

#include "../system/cache.hpp"
#include "environment.hpp"

#include <functional>

namespace judge {

// The files that a command names, also as in @file and -Wl,file, and the programs on the PATH.
inline std::vector<fs::path> files_named_in(const Command& command) {
    std::vector<fs::path> files;
    for (const std::string& word : command) {
        std::error_code missing;
        const Command names = starts_with(word, "-") ? split(replaced(word, "=", ","), ',')
                                                     : Command{word.substr(starts_with(word, "@"))};
        for (const std::string& name : names)
            for (const fs::path folder :
                 split(contains(name, "/") ? "." : ".:" + variable("PATH"), ':'))
                if (fs::is_regular_file(folder / name, missing)) files.push_back(folder / name);
    }
    return files;
}

// `build` writes `product`, which is a file or a folder, or empty for a look at the syntax. If it
// has succeeded before with these inputs, its product and its warnings come from the cache.
inline Run built_once(const Settings& settings, const std::optional<Inputs>& inputs,
                      const fs::path& product, const std::function<Run()>& build) {
    const std::optional<std::string> key = inputs ? inputs->key() : std::nullopt;
    if (!inputs || !key) return build();
    const Cache cache(settings);
    const Scratch scratch;
    const fs::path folder = product.empty() ? scratch / "" : product.parent_path(),
                   warnings = folder / "warnings.txt";
    const auto tar = [&](const Command& arguments) {
        return tool_succeeds(settings, Command{"tar"} + arguments);
    };
    if (const auto kept = cache.find(*key);
        kept && tar({"-xf", *kept, "-C", folder, "--no-same-owner"}) && fs::exists(warnings)) {
        Run run;
        run.errors = read_file(warnings);
        fs::remove(warnings);
        return run;
    }
    Run run = build();
    // The user may have saved a file while the compiler ran.
    if (!run.succeeded() || inputs->key() != key) return run;
    write_file(warnings, run.errors);
    Command packing = {"-cf", scratch / "packed", "-C", folder};
    if (!product.empty()) packing.push_back(product.filename());
    if (tar(packing + Command{warnings.filename()}))
        cache.write(*key, read_file(scratch / "packed"));
    fs::remove(warnings);
    return run;
}

} // namespace judge
