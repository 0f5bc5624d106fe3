// make test: the library's unit tests, and every solution. With P, only that one solution.
#pragma once

#include "trials.hpp"
#include "unit_tests.hpp"

namespace judge {

// Files without a partner, and cases that belong to no solution.
inline void print_stray_files() {
    std::set<fs::path> folders;
    std::vector<fs::path> left_out, misplaced = misplaced_inputs(in_project("problems"));
    for (const Solution& solution : solutions()) {
        folders.merge(folders_of(solution));
        for (const fs::path& file : stored_files(solution).left_out) left_out.push_back(file);
    }
    for (const fs::path& path : entries(in_project("testdata")))
        if (!folders.count(path) && !is_litter(path)) misplaced.push_back(path);
    print_left_out(left_out);
    print_misplaced(misplaced);
}

// With the worst time and memory of any case.
inline void print_row(const Tally& tally, const std::string& title) {
    std::string cases = counted(tally.cases(), "case");
    if (tally.failed > 0) cases = std::to_string(tally.failed) + " of " + cases + " failed";
    if (tally.remembered > 0) cases += " (" + std::to_string(tally.remembered) + " remembered)";
    print_row(tally.verdict, tally.seconds, tally.kilobytes, title + ", " + cases);
}

// The editions that follow a problem share one row, but one that fails has its own.
inline void print_rows(const std::list<Trial>& trials) {
    Tally editions;
    std::size_t count = 0;
    const auto end_the_problem = [&] {
        if (count > 0) print_row(editions, "  " + counted(count, "edition"));
        editions = {}, count = 0;
    };
    for (const Trial& trial : trials) {
        if (!trial.solution().is_edition() || trials.size() == 1)
            end_the_problem(), print_row(trial.tally, trial.title);
        else if (trial.shown)
            print_row(trial.tally, "  " + trial.title);
        else
            editions.add_counts(trial.tally), ++count;
    }
    end_the_problem();
}

// It is no failure, but a user who copied such a paste would get the old solution.
inline void print_stale_pastes(const Settings& settings, const std::list<Trial>& trials) {
    std::vector<std::string> stale;
    for (const Trial& trial : trials)
        if (const fs::path paste = trial.solution().paste();
            !fs::exists(paste) ||
            read_file(paste) != read_file(builds_of(settings, trial.solution()).paste))
            stale.push_back(trial.title);
    if (stale.empty()) return;
    const std::string others = " and " + counted(stale.size() - 1, "other");
    std::printf("\nThe paste of %s%s is out of date. Run: %s\n", stale[0].c_str(),
                stale.size() > 1 ? others.c_str() : "",
                (make_command("pastes") + settings.same_tools()).c_str());
}

inline int run_the_tests(const Settings& settings) {
    print_stray_files();
    std::list<Trial> trials = trials_of_solutions(settings), lesson;
    if (settings.problem.empty()) {
        Subject subject =
            learner(settings, choose(lessons_exercise), {settings.programs / "lesson"}, "");
        subject.settings.command = subject.who.command[0];
        lesson.push_back({"the lesson's program", {subject}});
    }
    UnitTests unit_tests(settings, {settings.programs / "unit-tests"}, "unit test",
                         {settings.relaxed ? 100.0 : 5.0, 2L << 20, 1 << 20});
    const Remembered remembered(settings);
    Jobs jobs;
    unit_tests.add_jobs(jobs);
    for (std::list<Trial>* group : {&trials, &lesson})
        for (Trial& trial : *group) jobs.emplace_back([&] { trial.run(remembered); });
    {
        Waiting waiting("Running the tests");
        in_parallel(settings, jobs, &waiting);
    }

    Tally total = unit_tests.report(1, 25);
    print_rows(trials);
    print_rows(lesson);
    // Backwards, so that the first problem that fails is on the last screen.
    for (std::list<Trial>* group : {&lesson, &trials})
        for (auto trial = group->rbegin(); trial != group->rend(); ++trial) {
            trial->print_diff();
            total.add_counts(trial->tally);
        }
    if (total.failed == 0 && total.remembered > 0)
        std::printf("Remembered: generated cases that the same program has passed before.\n");
    if (total.failed == 0 && !settings.tuned) print_stale_pastes(settings, trials);
    return total.finish();
}

} // namespace judge
