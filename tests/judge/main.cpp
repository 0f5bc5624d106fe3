// make judge and make stress. It puts the steps together; tests/README.md has the map.
// Usage: judge judge [COMMAND...] | judge stress, with make's variables in the environment.
// A COMMAND stands in for the paste, and gets fewer cases. make portability uses that.
#include "../../common/tools/editorials.hpp"
#include "explain/explain.hpp"
#include "stress/counterexample.hpp"

namespace {

using namespace judge;

Cases cases_for(const Subject& subject, bool few) {
    const std::string data = setting("DATA");
    const Pairing files = data.empty() ? stored_files(subject.choice.solution) : files_at(data);
    print_left_out(files.left_out);
    const Cases all = !data.empty() ? as_cases(files.pairs)
                      : few         ? stored_and_a_few_large(subject.choice)
                                    : stored_and_generated(subject.choice);
    Cases cases = subject.checked.empty() ? only_sendable(all) : all;
    if (cases.size() < all.size() && !data.empty())
        std::printf(
            "Not judged, because an .err or .lenient file says that no judge sends it: %s\n",
            counted(all.size() - cases.size(), "case").c_str());
    return cases;
}

// One failure of each verdict, then the causes, then one thing to do.
void explain(const Submission& submission, const Failures& failures) {
    const Subject& subject = submission.subject;
    const Explanation explanation(submission, failures);
    for (const auto& [verdict, failure] : failures.easiest) {
        const int others = failures.counts.at(verdict) - 1;
        std::printf("\n%s on %s%s:\n", colored(verdict).c_str(), failure.test.name().c_str(),
                    others > 0 ? (", and on " + counted(others, "other case")).c_str() : "");
        print_failure(explanation.shortened(failure));
    }
    explanation.print();

    const auto& [verdict, failure] = *failures.easiest.begin();
    const bool can_shrink = format_of(subject.choice) && verdict != Verdict::TLE &&
                            verdict != Verdict::MLE && verdict != Verdict::faulty_case;
    if (!explanation.found_a_cause() && can_shrink && !fits_the_screen(failure.input))
        print_next("find a small input that fails", subject.command("stress"));
    else
        print_next("after your change, run this case again", repeat_command(subject, failure.test));
}

void print_next_problem(const Subject& subject) {
    const std::vector<Step> path = path_of_study();
    for (std::size_t i = 0; i < path.size(); ++i) {
        if (path[i].name != subject.choice.solution.name) continue;
        std::printf("\nThat was step %zu of %zu. To compare it with our solution, read %s\n", i + 1,
                    path.size(), path[i].editorial.c_str());
        if (i + 1 == path.size()) return;
        const fs::path mine = known_language(subject.source) ? subject.source : "mine.cpp",
                       file = mine.parent_path() / (path[i + 1].name + mine.extension().string());
        print_next("start step " + std::to_string(i + 2),
                   "make start P=" + path[i + 1].name + " SRC=" + shell_word(file));
    }
}

int make_judge(const Command& stand_in) {
    const Choice choice = choose(setting("P"));
    if (!setting("DATA").empty()) files_at(setting("DATA")); // a slip here is told before any wait
    const Scratch folder;
    auto submission = submission_asked_for(choice, folder);
    if (!submission) return 1;
    Subject& subject = submission->subject;
    if (!stand_in.empty()) {
        subject.checked = subject.checked == subject.who.command ? stand_in : Command();
        subject.who.command = stand_in;
    }

    Tally tally;
    Failures failures;
    std::optional<Waiting> waiting(std::in_place, "Running a case");
    const bool ran_all =
        judge_cases(subject, cases_for(subject, !stand_in.empty()), [&](const Outcome& outcome) {
            waiting.reset();
            print_row(outcome);
            tally.add(outcome);
            if (!outcome.result.accepted()) failures.add(outcome);
            waiting.emplace("Running the next case");
            return true;
        });
    waiting.reset();
    if (!ran_all)
        std::printf("Stopped after %d timeouts; the later cases were not run.\n", most_timeouts);
    print_heading(subject);
    print_extremes(tally, subject);
    if (tally.failed > 0)
        explain(*submission, failures);
    else if (tally.passed > 0 && !subject.is_ours() && setting("DATA").empty())
        print_next_problem(subject);
    return tally.finish();
}

void explain(const Submission& submission, const Counterexample& found, const std::string& seed) {
    const Subject& subject = submission.subject;
    Outcome failure = {found.origin, found.result, found.file.input, found.file.output};
    Failures failures;
    failures.add(failure);
    const Explanation explanation(submission, failures);
    present(found.file, explanation.shortened(failure).result);
    failure.test.files.input = save(found.file, subject.choice.solution, seed);
    explanation.print();

    const std::string trace = trace_command(*format_of(subject.choice), found.file);
    if (found.result.verdict != Verdict::WA || trace.empty() || !explanation.trace_can_help())
        print_next("after your change, run this case again", repeat_command(subject, failure.test));
    else if (contains(found.file.input, found.file.cases[0].pattern))
        print_next("watch KMP on this input", trace);
    else
        print_next("watch KMP on this input, with letters for the numbers", trace);
}

int make_stress() {
    const Choice choice = choose(setting("P"));
    if (!format_of(choice))
        throw std::runtime_error("describe the format of " + choice.solution.name +
                                 " in tests/formats/" + choice.solution.problem + ".cpp");
    const std::string seed = setting("SEED", "1");
    if (seed.size() > 18 || seed.find_first_not_of("0123456789") != std::string::npos)
        throw std::runtime_error("SEED must be a whole number of at most 18 digits");
    const Scratch folder;
    const auto submission = submission_asked_for(choice, folder);
    if (!submission) return 1;

    const Subject& subject = submission->subject;
    const StressOutcome outcome = Stress(subject.who, subject.choice).search(std::stoull(seed));
    print_heading(subject);
    std::printf("Tried %s in %s, with SEED=%s%s.\n", counted(outcome.cases, "case").c_str(),
                counted(outcome.files, "file").c_str(), seed.c_str(),
                outcome.out_of_time ? ", until time ran out" : "");
    if (outcome.failure)
        explain(*submission, *outcome.failure, seed);
    else
        std::printf("No difference found.\n");
    return outcome.failure ? 1 : 0;
}

} // namespace

int main(int argc, char** argv) {
    return as_main([&] {
        const std::string action = argc > 1 ? argv[1] : "";
        if (action == "judge") return make_judge({argv + 2, argv + argc});
        if (action == "stress") return make_stress();
        throw std::runtime_error("usage: judge judge|stress");
    });
}
