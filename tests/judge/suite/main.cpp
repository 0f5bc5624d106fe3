// make test: the library's unit tests, and every solution. With P, only that one solution.
// Usage: suite [--needs | PROGRAM...]
// With --needs it only lists the solutions' files, for make to build. With programs of doctest's
// tests, it runs only those: that is make selftest.
#include "../../../common/tools/catalog/editorials.hpp"
#include "remembered.hpp"
#include "unit_tests.hpp"

#include <array>
#include <list>

namespace {

using namespace judge;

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
Subject subject_of(const Settings& settings, const Choice& choice) {
    Subject subject = own_solution(settings, choice);
    if (!choice.solution.is_edition()) subject.second_build = subject.checked_reader_build;
    return subject;
}

std::list<Trial> trials_of_solutions(const Settings& settings) {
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

int print_needs(const Settings& settings) {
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

// Files without a partner, and cases that belong to no solution.
void print_stray_files() {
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
void print_row(const Tally& tally, const std::string& title) {
    std::string cases = counted(tally.cases(), "case");
    if (tally.failed > 0) cases = std::to_string(tally.failed) + " of " + cases + " failed";
    if (tally.remembered > 0) cases += " (" + std::to_string(tally.remembered) + " remembered)";
    print_row(tally.verdict, tally.seconds, tally.kilobytes, title + ", " + cases);
}

// The editions that follow a problem share one row, but one that fails has its own.
void print_rows(const std::list<Trial>& trials) {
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
void print_stale_pastes(const Settings& settings, const std::list<Trial>& trials) {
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

int run_the_tests(const Settings& settings) {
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

// Many of these tests mostly wait for a limit to pass, so more of them run than there are cores.
int run_the_selftests(Settings settings, const Command& programs) {
    UnitTests tests(settings, programs, "selftest", Limits());
    Jobs jobs;
    tests.add_jobs(jobs);
    settings.jobs += 1;
    {
        Waiting waiting("Testing the tools");
        in_parallel(settings, jobs, &waiting);
    }
    return tests.report(20, 200).finish();
}

} // namespace

int main(int argc, char** argv) {
    return as_main([&] {
        const Command arguments(argv + 1, argv + argc);
        if (arguments.empty()) return run_the_tests({});
        return arguments[0] == "--needs" ? print_needs({}) : run_the_selftests({}, arguments);
    });
}
