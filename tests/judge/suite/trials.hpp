// What make test judges: one trial for each solution.
#pragma once

#include "../../../common/tools/catalog/editorials.hpp"
#include "../saving.hpp"
#include "remembered.hpp"

#include <array>
#include <list>

namespace judge {

// A solution's run through its cases, to be reported later.
struct Trial {
    std::string title;
    std::vector<Subject> subjects; // one for each format that the solution has to serve
    Tally tally = {};
    std::optional<Outcome> shown = {};
    const Subject* shown_for = nullptr;

    const Solution& solution() const { return subjects[0].choice.solution; }

    // The statement's example is the best case to show, and then the smallest that a judge sends.
    std::array<std::size_t, 3> effort(const Outcome& one) const {
        return {one.test.files.input != sample_of(solution()), needs_checked_reader(one.test),
                one.file.input.size()};
    }

    // Tells whether the judging may go on.
    bool judge(const Subject& subject, const Cases& cases, Tally& into) {
        bool goes_on = true;
        judge_cases(subject, cases, [&](const Outcome& outcome) {
            into.add(outcome);
            if (!outcome.result.accepted() && (!shown || effort(outcome) < effort(*shown)))
                shown = outcome, shown_for = &subject;
            return goes_on = !ends_the_judging(outcome);
        });
        return goes_on;
    }

    void run(const Remembered& remembered) {
        for (const Subject& subject : subjects) {
            Cases stored = stored_cases(solution());
            if (!subject.is_ours()) stored = only_sendable(stored);
            if (stored.empty()) {
                shown = {{{sample_of(solution()), ""}},
                         {Reason::faulty_case, {}, "it has no stored case"}};
                shown_for = &subject;
                return tally.add(*shown);
            }
            // A TLE ends the judging, so the best case to show comes first.
            std::stable_partition(stored.begin(), stored.end(), [&](const TestCase& one) {
                return one.files.input == sample_of(solution());
            });
            if (!judge(subject, stored, tally)) continue;
            tally.add_counts(remembered.tally_of(subject, [&] {
                Tally generated;
                judge(subject, generated_cases(subject.choice), generated);
                return generated;
            }));
        }
    }

    void print_diff() {
        if (!shown) return;
        const Subject& subject = *shown_for;
        std::printf("\n%s: %s on %s:\n", title.c_str(), colored(shown->result.verdict()).c_str(),
                    shown->test.name().c_str());
        if (shown->test.is_generated())
            save_case(subject.settings, *shown,
                      fs::path("cases") / subject.choice.asked / shown->test.name());
        print_failure(subject.settings, *shown);
        std::printf("To run this case again:\n    %s\n",
                    repeat_command(subject, shown->test).c_str());
    }
};

// A problem's checked build gets the same cases as its paste.
inline Subject subject_of(const Settings& settings, const Choice& choice) {
    Subject subject = own_solution(settings, choice);
    if (!choice.solution.is_edition()) subject.second_build = subject.checked_reader_build;
    return subject;
}

inline std::list<Trial> trials_of_solutions(const Settings& settings) {
    if (!settings.problem.empty()) {
        const Choice choice = choose(settings.problem);
        return {{choice.solution.name, {subject_of(settings, choice)}}};
    }
    std::list<Trial> trials;
    for (const Solution& solution : solutions()) {
        if (settings.tuned != builds_of(settings, solution).tuned) continue;
        const Choice usual = {solution.name, solution, solution.targets[0]};
        trials.push_back({solution.name, {subject_of(settings, usual)}});
        for (const Target& target : solution.targets)
            if (const Choice other = {target.id, solution, target};
                format_of(other) != format_of(usual))
                trials.back().subjects.push_back(subject_of(settings, other));
    }
    return trials;
}

} // namespace judge
