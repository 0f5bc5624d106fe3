// make judge, make stress, and make run with a SRC. It puts the steps together; README.md in this
// folder has the map.
// Usage: judge judge [COMMAND...] | judge stress | judge run, with make's variables in the environment.
// A COMMAND stands in for the paste, and gets fewer cases. make portability uses that.
#include "../../common/tools/catalog/editorials.hpp"
#include "checker.hpp"
#include "explain/explain.hpp"
#include "languages/running.hpp"
#include "markers.hpp"
#include "stress/own_generator.hpp"
#include "stress/smallest.hpp"

namespace {

using namespace judge;

// For one input that has no answer file. It comes from where the generated cases get theirs, and so
// not from kmp.hpp, which a student may have broken.
void give_our_answer(const Subject& subject, TestCase& one, const Scratch& folder) {
    const gen::Format* const format = format_of(subject.choice);
    if (!format) return;
    const std::vector<gen::Case> cases = cases_in(*format, read_decoded(one.files.input));
    if (cases.empty()) return;
    std::printf("%s has no answer file, so we worked out the answer.\n", one.name().c_str());
    one.files.answer = folder.write("answer", format->output(cases));
    one.has_our_answer = true;
}

Cases cases_for(const Subject& subject, bool few, const Scratch& folder) {
    const std::string& data = subject.settings.data;
    const Pairing files = data.empty() ? stored_files(subject.choice.solution) : files_at(data);
    print_left_out(files.left_out);
    if (data.empty()) print_misplaced(misplaced_inputs(subject.choice.solution.folder()));
    Cases all = !data.empty() ? as_cases(files.pairs)
                : few         ? stored_and_a_few_large(subject.choice)
                              : stored_and_generated(subject.choice);
    if (fs::is_regular_file(data) && !all[0].has_answer()) give_our_answer(subject, all[0], folder);
    if (!subject.has_problem() || !subject.checked_reader_build.empty()) return all;
    Cases cases = subject.is_ours() ? only_sendable(all) : for_a_learner(subject, all);
    if (cases.size() < all.size() && !data.empty())
        std::printf(
            "Not judged, because an .err or .lenient file says that no judge sends it: %s\n",
            counted(all.size() - cases.size(), "case").c_str());
    return cases;
}

std::string how_to_add_a_format(const Choice& choice) {
    return "describe the format of " + choice.solution.name + " in " +
           in_project("tests/formats/" + choice.solution.problem + ".cpp").string();
}

const char* const run_it_again = "after your change, run this case again";

void explain_a_failure(const Submission& submission, Failures& failures, Outcome failure,
                       int cases) {
    Subject subject = submission.subject;
    const int seconds = 5;
    const std::optional<Smallest> smallest =
        subject.is_ours() ? std::nullopt
                          : smallest_input(subject, failure, seconds, failures.outputs);
    const std::string shown = !smallest ? "The input of " + failure.test.name_with_answer()
                              : smallest->out_of_time
                                  ? "The smallest input found in " + std::to_string(seconds) + " s"
                                  : "The smallest input that fails";
    if (smallest) failure = smallest->failure;
    if (smallest || failure.test.is_generated())
        save_case(subject.settings, failure,
                  fs::path("cases") / subject.settings.users_subfolder() / subject.choice.asked /
                      (smallest ? "smallest" : failure.test.name()));
    else if (!failure.result.broke_a_limit())
        failure.file.cases.clear(); // they did not fail as the format writes them
    if (!failure.test.has_answer()) subject.who = unchecked(subject.who);

    explain({subject, submission.program, failure, failures},
            std::to_string(failures.counts.at(failure.result.verdict())) + " of " +
                counted(cases, "case") + ". " + shown);
    print_next(run_it_again, repeat_command(subject, failure.test));
}

void print_next_problem(const Subject& subject) {
    const std::vector<Step> path = path_of_study();
    const std::string& solved = subject.choice.solution.name;
    std::size_t next = solved == lessons_exercise ? 0 : path.size();
    for (std::size_t i = 0; i < path.size(); ++i) {
        if (path[i].name != solved) continue;
        next = i + 1;
        std::printf("\nThat was step %zu of %zu. To compare it with our solution, read:\n    %s\n",
                    next, path.size(), path[i].editorial.c_str());
    }
    if (next == path.size()) return;
    const fs::path mine = known_language(subject.source) ? subject.source : "mine.cpp",
                   file = mine.parent_path() / (path[next].name + mine.extension().string());
    print_next("start step " + std::to_string(next + 1),
               subject.settings.make("start", path[next].name, file));
}

int make_judge(const Settings& settings, const Choice& choice, const Command& stand_in) {
    if (!settings.data.empty())
        as_cases(files_at(settings.data).pairs); // it tells a slip before any wait
    OwnChecker checker(settings);
    const Scratch folder;
    auto submission = submission_for(settings, choice, folder);
    if (!submission) return 1;
    Subject& subject = submission->subject;
    if (!stand_in.empty()) {
        subject.reads_utf16 = false;
        subject.checked_reader_build =
            subject.checked_reader_build == subject.who.command ? stand_in : Command();
        subject.who = contestant(settings, stand_in, subject.choice);
    }
    subject.who.checker = checker.for_judging();

    const Cases cases = cases_for(subject, !stand_in.empty(), folder);
    Tally tally;
    Failures failures;
    std::vector<Outcome> not_shown; // no verdict is shown while the checker is in doubt
    std::optional<Waiting> waiting(std::in_place, "Running a case");
    const bool ran_all = judge_cases(subject, cases, [&](const Outcome& outcome) {
        waiting.reset();
        checker.review(outcome, outcome.test.name());
        if (checker.is_in_doubt()) {
            not_shown.push_back(outcome);
        } else {
            for (const Outcome& earlier : std::exchange(not_shown, {})) print_row(earlier);
            print_row(outcome);
        }
        tally.add(outcome);
        if (!outcome.result.accepted() && outcome.result.reason != Reason::no_answer)
            failures.add(outcome, format_of(subject.choice));
        waiting.emplace("Running the next case");
        return true;
    });
    waiting.reset();
    checker.require_trust();
    if (!ran_all) std::printf("That case broke a limit, so the later ones were not run.\n");
    print_heading(subject);
    print_extremes(tally, subject);
    if (settings.data.empty() && !format_of(subject.choice))
        print_field("Note:", "only the stored cases were run. To get others, " +
                                 how_to_add_a_format(choice));
    if (failures.chosen)
        explain_a_failure(*submission, failures, *failures.chosen, tally.cases());
    else if (tally.passed > 0 && subject.has_problem() && fs::is_regular_file(settings.data))
        print_next("run all the cases", subject.command("judge"));
    else if (tally.passed > 0 && !subject.is_ours() && settings.data.empty())
        print_next_problem(subject);
    return tally.finish();
}

void explain_a_counterexample(const Submission& submission, Outcome failure, Failures failures,
                              const std::optional<GeneratorCall>& generator) {
    const Subject& subject = submission.subject;
    const Settings& settings = subject.settings;
    const std::string& name = subject.choice.solution.name;
    if (const auto smallest =
            smallest_input(subject, failure, stress_seconds(settings), failures.outputs))
        failure = smallest->failure;
    const std::string seed = generator ? std::to_string(failure.test.seed) : settings.seed;
    // Named after its content, so that keeping it never overwrites another kept case.
    save_case(
        settings, failure,
        fs::path("stress") / settings.users_subfolder() / name /
            ("seed-" + seed + '-' + std::to_string(fingerprint(failure.file.input) % 100000)));

    explain({subject, submission.program, failure, failures},
            generator ? "seed " + seed + ", the shortest input that failed" : "this input");
    if (generator) std::printf("\n%s", generator->how_to_repeat(failure.test.seed).c_str());
    if (subject.has_problem())
        std::printf("\nTo keep it as a test:\n    cp %s.* %s\n",
                    shell_word(with_extension(failure.test.files.input, "")).c_str(),
                    shell_word(in_project("testdata") / name / "").c_str());
    print_next(run_it_again, repeat_command(subject, failure.test));
}

int make_stress(const Settings& settings, const Choice& choice) {
    std::optional<GeneratorCall> generator;
    if (!settings.generator.empty()) generator.emplace(settings.generator);
    if (!generator && !format_of(choice)) throw std::runtime_error(how_to_add_a_format(choice));
    const std::string& seed = settings.seed;
    if (seed.size() > 18 || seed.find_first_not_of("0123456789") != std::string::npos)
        throw std::runtime_error("SEED must be a whole number of at most 18 digits");
    OwnChecker checker(settings);
    const Scratch folder;
    auto submission = submission_for(settings, choice, folder);
    if (!submission) return 1;
    Subject& subject = submission->subject;
    subject.who.checker = checker.for_judging();

    const Review review = [&](const auto&... judged) { checker.review(judged...); };
    const StressOutcome outcome =
        generator ? OwnGenerator(subject, *generator, review).search(std::stoull(seed))
                  : Stress(subject, review).search(std::stoull(seed));
    checker.require_trust();
    subject.warning += outcome.warning;
    print_heading(subject);
    if (!subject.has_problem()) print_limits(subject);
    const std::string tried =
        generator
            ? counted(outcome.cases, "different input") + " from " + counted(outcome.files, "seed")
            : counted(outcome.cases, "case") + " in " + counted(outcome.files, "file");
    std::printf("Tried %s, with SEED=%s%s.\n", tried.c_str(), seed.c_str(),
                outcome.out_of_time ? ", until time ran out" : "");
    if (outcome.failure)
        explain_a_counterexample(*submission, *outcome.failure, outcome.failures, generator);
    else
        std::printf("No difference found.\n");
    return outcome.failure ? 1 : 0;
}

int make_run(const Settings& settings, const Choice& choice) {
    const Scratch folder;
    const auto submission = submission_for(settings, choice, folder);
    return submission ? run_for_the_user(submission->subject.who) : 1;
}

} // namespace

int main(int argc, char** argv) {
    return as_main([&] {
        const Settings settings;
        const std::string action = argc > 1 ? argv[1] : "";
        const Choice choice = asked_for(settings, action);
        if (action == "judge") return make_judge(settings, choice, {argv + 2, argv + argc});
        if (action == "stress") return make_stress(settings, choice);
        if (action == "run") return make_run(settings, choice);
        throw std::runtime_error("usage: judge judge|stress|run");
    });
}
