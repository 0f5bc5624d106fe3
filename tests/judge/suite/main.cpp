// make test: the unit tests, every solution, and the checks that the cases catch what they must.
// With P, it is the library's unit tests and that one solution.
// Usage: suite [--needs]. With --needs it only lists the solutions' programs, for make to build.
#include "../report.hpp"
#include "../system/parallel.hpp"
#include "coverage.hpp"

#include <list>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

using namespace judge;

void print_group(const Tally& tally, const std::string& what) {
    std::printf("%s %s\n",
                good_or_bad(tally.failed == 0, tally.failed == 0 ? "ok " : "BAD").c_str(),
                what.c_str());
}

Tally report_unit_tests(const std::list<Run>& runs) {
    Tally total;
    for (const Run& unit : runs) {
        Tally tally;
        const std::size_t summary = std::min(unit.output.rfind("test cases:"), unit.output.size());
        std::sscanf(unit.output.c_str() + summary, "test cases: %*d | %d passed | %d failed",
                    &tally.passed, &tally.failed);
        if (tally.failed == 0 && (!unit.succeeded() || tally.passed == 0)) tally.failed = 1;
        if (tally.failed > 0) print_block(unit.output + unit.errors, 100);
        total.add_counts(tally);
    }
    print_group(total, counted(total.cases(), "unit test"));
    return total;
}

Tally report_checks(const std::list<std::string>& faults, const std::string& what) {
    Tally tally;
    for (const std::string& fault : faults) {
        tally.add(fault.empty());
        print_block(fault);
    }
    if (!faults.empty()) print_group(tally, std::to_string(tally.passed) + what);
    return tally;
}

// One choice for each format that a solution has to serve.
std::vector<Choice> choices() {
    if (!setting("P").empty()) return {choose(setting("P"))};
    std::vector<Choice> all;
    for (const Solution& solution : solutions()) {
        const Choice usual = {solution.name, solution, solution.targets[0]};
        all.push_back(usual);
        for (const Target& target : solution.targets)
            if (const Choice other = {target.id, solution, target};
                format_of(other) != format_of(usual))
                all.push_back(other);
    }
    return all;
}

// A problem's checked build gets the same cases as its paste.
Subject subject_of(const Choice& choice) {
    Subject subject = own_solution(choice);
    if (!choice.solution.is_edition() && !wants_tuned())
        subject.second_build = subject.checked_reader_build;
    return subject;
}

void print_needs() {
    for (const Choice& choice : choices()) {
        const Subject subject = subject_of(choice);
        const Cases stored = stored_cases(choice.solution);
        std::puts(subject.who.command[0].c_str());
        if (!subject.second_build.empty() ||
            std::any_of(stored.begin(), stored.end(), needs_checked_reader))
            std::puts(subject.checked_reader_build[0].c_str());
    }
}

// Files without a partner, and folders without a solution.
std::vector<fs::path> stray_files() {
    std::set<fs::path> names;
    for (const Solution& solution : solutions()) names.insert(solution.name);
    std::vector<fs::path> stray;
    for (const fs::path& path : entries("testdata")) {
        if (names.count(path.filename()))
            for (const fs::path& file : pair_files(path).left_out) stray.push_back(file);
        else if (!starts_with(path.filename(), "."))
            stray.push_back(path);
    }
    return stray;
}

// A subject's run through its cases, to be reported later.
struct Trial {
    Subject subject;
    Tally tally = {};
    std::optional<Outcome> failure = {}; // the first

    void run(const Cases& cases) {
        const auto take = [&](const Outcome& outcome) {
            tally.add(outcome);
            if (!outcome.result.accepted() && !failure) failure = outcome;
            return true;
        };
        const fs::path folder = fs::path("testdata") / subject.choice.solution.name;
        if (cases.empty() || cases[0].is_generated())
            take({{{folder, ""}}, {Verdict::faulty_case, "it has no stored case\n", {}}});
        else
            judge_cases(subject, cases, take);
    }

    const Tally& report() const {
        if (!failure) return tally;
        print_row(*failure);
        if (failure->test.is_generated()) save_case(failure->test.files.input, failure->file);
        print_input(failure->file, failure->test.files.input);
        print_failure(failure->result);
        print_block("repeat: " + with_build_folder(repeat_command(subject, failure->test)));
        return tally;
    }
};

class Suite {
public:
    int run() {
        print_left_out(stray_files());
        {
            Waiting waiting("Running the tests");
            find_cases();
            plan_solutions();
            if (setting("P").empty()) plan_the_rest();
            in_parallel(jobs_, &waiting);
        }
        Tally total = report_unit_tests(units_);
        for (const Solution& solution : solutions())
            for (const bool editions : {false, true})
                if (!solution.is_edition()) total.add_counts(report(solution.name, editions));
        for (const Trial& trial : lesson_) {
            total.add_counts(trial.report());
            print_group(trial.tally,
                        "the lesson's program, " + counted(trial.tally.cases(), "case"));
        }
        total.add_counts(report_checks(wrong_faults_, " wrong solutions caught"));
        total.add_counts(
            report_checks(format_faults_, " formats whose cases catch every classic mistake"));
        return total.finish();
    }

private:
    void find_cases() {
        Jobs jobs;
        for (const Choice& choice : choices())
            jobs.emplace_back(
                [choice, &cases = cases_[choice.asked]] { cases = stored_and_generated(choice); });
        in_parallel(jobs);
    }

    void plan_unit_tests(const char* program) {
        jobs_.emplace_back([program, &unit = units_.emplace_back()] {
            unit = judge::run({program_folder() / program, "--no-colors", "--no-intro"});
        });
    }

    void plan_trial(const Subject& subject, std::list<Trial>& trials) {
        jobs_.emplace_back([this, &trial = trials.emplace_back(Trial{subject})] {
            trial.run(cases_.at(trial.subject.choice.asked));
        });
    }

    void plan_solutions() {
        plan_unit_tests("unit-tests");
        for (const Choice& choice : choices()) plan_trial(subject_of(choice), trials_);
    }

    void plan_the_rest() {
        plan_unit_tests("program-tests");
        plan_trial(learner(choose("cses-1753"), {program_folder() / "lesson"}, "the lesson"),
                   lesson_);
        for (const Wrong& wrong : wrong_solutions()) {
            const std::string verdict = header_field(wrong.source, "Verdict");
            if (relaxed_limits() && (verdict == "TLE" || verdict == "MLE")) continue;
            jobs_.emplace_back([this, wrong, &fault = wrong_faults_.emplace_back()] {
                const Subject subject = wrong_subject(wrong.source);
                fault = check_wrong_solution(subject, cases_.at(subject.choice.solution.name));
            });
        }
        for (const Choice& choice : choices())
            if (format_of(choice))
                jobs_.emplace_back([this, choice, &fault = format_faults_.emplace_back()] {
                    fault = check_format(choice, cases_.at(choice.asked));
                });
    }

    // One row for a problem or for all its editions, with the worst time and memory of any case.
    Tally report(const std::string& problem, bool editions) const {
        Tally tally;
        std::set<std::string> names;
        for (const Trial& trial : trials_) {
            const Solution& solution = trial.subject.choice.solution;
            if (solution.problem != problem || solution.is_edition() != editions) continue;
            tally.add_counts(trial.report());
            names.insert(solution.name);
        }
        if (names.empty()) return tally;
        const std::string title = editions && setting("P").empty()
                                      ? "  " + counted(names.size(), "edition")
                                      : *names.begin();
        print_row(tally.verdict, tally.seconds, tally.kilobytes,
                  title + ", " + counted(tally.cases(), "case"));
        return tally;
    }

    std::map<std::string, Cases> cases_; // by the value of P
    Jobs jobs_;
    std::list<Run> units_; // lists, since the jobs hold references into them
    std::list<Trial> trials_, lesson_;
    std::list<std::string> wrong_faults_, format_faults_;
};

} // namespace

int main(int argc, char**) {
#ifdef __GLIBC__
    // Each large case needs megabytes. Keeping them for the next one saves a sixth of the time.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TOP_PAD, 64 << 20);
#endif
    return as_main([&] { return argc > 1 ? print_needs(), 0 : Suite().run(); });
}
