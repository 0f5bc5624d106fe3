// make test: the unit tests, every solution, and the checks that the cases catch what they must.
#pragma once

#include "../system/parallel.hpp"
#include "coverage.hpp"

#include <list>

namespace judge {

inline void print_group(const Tally& tally, const std::string& what) {
    std::printf("%s %s\n",
                good_or_bad(tally.failed == 0, tally.failed == 0 ? "ok " : "BAD").c_str(),
                what.c_str());
}

inline Run run_unit_tests() {
    return run({program_folder() / "unit-tests", "--no-colors", "--no-intro"});
}

inline Tally report_unit_tests(const Run& unit) {
    Tally tally;
    const std::size_t summary = unit.output.rfind("test cases:");
    if (summary != std::string::npos)
        std::sscanf(unit.output.c_str() + summary, "test cases: %*d | %d passed | %d failed",
                    &tally.passed, &tally.failed);
    if (tally.failed == 0 && (!unit.succeeded() || tally.passed == 0)) tally.failed = 1;
    if (tally.failed > 0) {
        print_block(unit.output, 100);
        print_errors(unit.errors);
    }
    print_group(tally, std::to_string(tally.passed + tally.failed) + " unit tests");
    return tally;
}

// One choice for each format that the solution has to serve.
inline std::vector<Choice> choices_of(const Solution& solution) {
    std::vector<Choice> choices = {{solution.name, solution, solution.targets[0]}};
    for (const Target& target : solution.targets)
        if (const Choice other = {target.id, solution, target};
            format_of(other) != format_of(choices[0]))
            choices.push_back(other);
    return choices;
}

// A subject's run through its cases, to be reported later.
struct Trial {
    Subject subject;
    Tally tally;
    std::vector<std::pair<TestCase, Outcome>> failures;

    void run() {
        if (stored_cases(subject.choice.solution)
                .empty()) { // generated cases do not make up for it
            const fs::path folder = fs::path("testdata") / subject.choice.solution.name;
            return add({{folder, ""}, nullptr}, {{"??", "it has no case\n", {}}, ""});
        }
        for (const TestCase& one : own_cases(subject.choice))
            if (tally.verdicts["TLE"] < most_timeouts)
                if (const auto outcome = judge_case(subject, one)) add(one, *outcome);
    }

    void add(const TestCase& one, const Outcome& outcome) {
        tally.add(outcome.result, one.name());
        if (!outcome.result.accepted() && tally.failed <= most_detailed)
            failures.emplace_back(one, outcome);
    }

    void print_failures() const {
        for (const auto& [one, outcome] : failures) {
            const Result& result = outcome.result;
            print_row(result.verdict, result.run.seconds, result.run.kilobytes,
                      one.files.input.string());
            explain_failure(subject, one, outcome);
        }
    }
};

class Suite {
public:
    int run() {
        Run unit;
        jobs_.emplace_back([&] { unit = run_unit_tests(); });
        plan_solutions();
        plan_catches();
        in_parallel(jobs_);

        Tally total = report_unit_tests(unit);
        for (const Solution& solution : solutions()) {
            if (solution.is_edition()) continue;
            total.add_counts(report_solutions(solution.name, false));
            total.add_counts(report_solutions(solution.name, true));
        }
        lesson_.print_failures();
        print_group(lesson_.tally,
                    "the lesson's program, " + std::to_string(lesson_.tally.cases()) + " cases");
        total.add_counts(lesson_.tally);
        total.add_counts(report_checks(escapes_, " wrong solutions caught"));
        total.add_counts(report_checks(gaps_, " formats whose cases catch every classic mistake"));
        return total.finish();
    }

private:
    // A problem's checked and tuned builds get the same cases as its paste.
    void plan_solutions() {
        for (const Solution& solution : solutions()) {
            for (const Choice& choice : choices_of(solution)) {
                Subject subject = own_solution(choice);
                if (!solution.is_edition() && !wants_tuned())
                    subject.others = {built("bin", solution), built("fast/bin", solution)};
                jobs_.emplace_back(
                    [&trial = trials_.emplace_back(Trial{subject, {}, {}})] { trial.run(); });
            }
        }
        jobs_.emplace_back([this] { lesson_.run(); });
    }

    void plan_catches() {
        for (const Wrong& wrong : wrong_solutions()) {
            const std::string verdict = header_field(wrong.source, "Verdict");
            if (relaxed_limits() && (verdict == "TLE" || verdict == "MLE")) continue;
            jobs_.emplace_back(
                [wrong, &escape = escapes_.emplace_back()] { escape = escape_of(wrong.source); });
        }
        for (const Trial& trial : trials_)
            if (format_of(trial.subject.choice))
                jobs_.emplace_back([&trial, &gaps = gaps_.emplace_back()] {
                    gaps = gaps_in(trial.subject.choice);
                });
    }

    // One row for a problem or for all its editions, with the worst time and memory of any case.
    Tally report_solutions(const std::string& problem, bool editions) const {
        Tally tally;
        std::set<std::string> names;
        for (const Trial& trial : trials_) {
            const Solution& solution = trial.subject.choice.solution;
            if (solution.problem != problem || solution.is_edition() != editions) continue;
            trial.print_failures();
            tally.add_counts(trial.tally);
            names.insert(solution.name);
        }
        const std::string title = !editions ? problem : "  " + counted(names.size(), "edition");
        if (!names.empty())
            print_row(tally.failed == 0 ? "AC" : tally.first_failure, tally.seconds,
                      tally.kilobytes, title + ", " + counted(tally.cases(), "case"));
        return tally;
    }

    static Tally report_checks(const std::list<std::string>& faults, const std::string& what) {
        Tally tally;
        for (const std::string& fault : faults) {
            tally.add(fault.empty());
            print_block(fault);
        }
        print_group(tally, std::to_string(tally.passed) + what);
        return tally;
    }

    std::vector<std::function<void()>> jobs_;
    std::list<Trial> trials_; // lists, since the jobs hold references into them
    std::list<std::string> escapes_, gaps_;
    Trial lesson_ = {
        learner(choose("cses-1753"), {program_folder() / "lesson"}, "the lesson"), {}, {}};
};

} // namespace judge
