// Saves a case in the build folder, so that the user can run it again.
#pragma once

#include "judging.hpp"

namespace judge {

// Under this name in the build folder.
inline fs::path save(const Settings& settings, const fs::path& name, const std::string& content) {
    fs::path path = settings.build / name;
    settings.claim(path);
    update_file(path, content);
    return path;
}

// From then on the case has files, as a stored one does.
inline void save_case(const Settings& settings, Outcome& outcome, const std::string& name) {
    outcome.test.files = {save(settings, name + ".in", outcome.file.input),
                          save(settings, name + ".out", outcome.file.output)};
}

} // namespace judge
