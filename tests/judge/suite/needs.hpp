// Lists the programs that make must build before make test can judge them.
#pragma once

#include "trials.hpp"

namespace judge {

inline int print_needs(const Settings& settings) {
    if (settings.problem.empty()) std::puts((settings.programs / "lesson").c_str());
    for (const Trial& trial : trials_of_solutions(settings)) {
        const Subject& subject = trial.subjects[0];
        const Cases stored = stored_cases(trial.solution());
        std::puts(subject.who.command[0].c_str());
        if (!subject.second_build.empty() ||
            std::any_of(stored.begin(), stored.end(), needs_checked_reader))
            std::puts(subject.checked_reader_build[0].c_str());
    }
    return 0;
}

} // namespace judge
