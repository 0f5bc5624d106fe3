// make judge, make stress, and make run with a SRC. It puts the steps together; tests/README.md has
// the map.
// Usage: judge judge [COMMAND...] | judge stress | judge run, with make's variables in the environment.
// A COMMAND stands in for the paste, and gets fewer cases. make portability uses that.
#include "../../common/tools/editorials.hpp"
#include "explain/explain.hpp"
#include "languages/running.hpp"
#include "stress/counterexample.hpp"
#include "stress/smallest.hpp"

namespace {

using namespace judge;

// The answer that our solution gives, as a file in `folder`.
fs::path our_answer(const Solution& solution, const fs::path& input, const Scratch& folder) {
    const Waiting waiting("Building our solution");
    const Command compile = {"sh", "common/tools/compile.sh", solution.name, solution.source,
                             folder / "ours"};
    Run ours = run(compile + words(setting("CXX", "c++") + " -O1"));
    if (ours.succeeded()) ours = run({folder / "ours"}, input);
    if (!ours.succeeded())
        throw std::runtime_error(input.string() + " has no answer file, and our solution gives " +
                                 "none either:\n" + trimmed(ours.errors));
    std::printf("%s has no answer file, so the answer comes from our solution.\n", input.c_str());
    return folder.write("answer", ours.output);
}

bool names_one_input() { return fs::is_regular_file(setting("DATA")); }

Cases cases_for(const Subject& subject, bool few, const Scratch& folder) {
    const std::string data = setting("DATA");
    Pairing files = data.empty() ? stored_files(subject.choice.solution) : files_at(data);
    print_left_out(files.left_out);
    if (names_one_input() && !subject.is_ours() && !fs::exists(files.pairs[0].answer))
        files.pairs[0].answer = our_answer(subject.choice.solution, data, folder);
    const Cases all = !data.empty() ? as_cases(files.pairs)
                      : few         ? stored_and_a_few_large(subject.choice)
                                    : stored_and_generated(subject.choice);
    Cases cases = subject.checked_reader_build.empty() ? only_sendable(all) : all;
    if (cases.size() < all.size() && !data.empty())
        std::printf(
            "Not judged, because an .err or .lenient file says that no judge sends it: %s\n",
            counted(all.size() - cases.size(), "case").c_str());
    return cases;
}

const char* const run_it_again = "after your change, run this case again";

// The input, what went wrong, the cause, and one thing to do.
void explain(const Submission& submission, const Failures& failures, Outcome failure, int cases) {
    const Subject& subject = submission.subject;
    std::optional<Smallest> smallest;
    if (!subject.is_ours()) {
        const Waiting waiting("Making the input smaller");
        smallest = smallest_input(subject, failure);
    }
    if (smallest) failure = smallest->failure;
    if (smallest || failure.test.is_generated())
        save_case(failure.test.files.input, failure.file);
    else if (!failure.result.broke_a_limit())
        failure.file.cases.clear(); // they did not fail as the format writes them

    const Inquiry inquiry = {subject, submission.program, failure, failures.only_on_thue_morse};
    const std::string cause = cause_of(inquiry),
                      shown = !smallest               ? "The input of " + failure.test.name()
                              : smallest->out_of_time ? "The smallest input found in " +
                                                            std::to_string(shrinking_seconds) + " s"
                                                      : "The smallest input that fails";
    const Verdict verdict = failure.result.verdict;
    std::printf("\n%s on %d of %s. %s:\n", colored(verdict).c_str(), failures.counts.at(verdict),
                counted(cases, "case").c_str(), shown.c_str());
    print_input(failure.file, failure.test.files.input);
    print_explained(inquiry, cause);
    print_next(run_it_again, repeat_command(subject, failure.test));
}

void print_next_problem(const Subject& subject) {
    const std::vector<Step> path = path_of_study();
    for (std::size_t i = 0; i < path.size(); ++i) {
        if (path[i].name != subject.choice.solution.name) continue;
        std::printf("\nThat was step %zu of %zu. To compare it with our solution, read:\n    %s\n",
                    i + 1, path.size(), path[i].editorial.c_str());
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
        subject.checked_reader_build =
            subject.checked_reader_build == subject.who.command ? stand_in : Command();
        subject.who.command = stand_in;
    }

    const Cases cases = cases_for(subject, !stand_in.empty(), folder);
    Tally tally;
    Failures failures;
    std::optional<Waiting> waiting(std::in_place, "Running a case");
    const bool ran_all = judge_cases(subject, cases, [&](const Outcome& outcome) {
        waiting.reset();
        print_row(outcome);
        tally.add(outcome);
        if (!outcome.result.accepted()) failures.add(outcome, format_of(choice));
        waiting.emplace("Running the next case");
        return true;
    });
    waiting.reset();
    if (!ran_all)
        std::printf("Stopped after %d timeouts; the later cases were not run.\n", most_timeouts);
    print_heading(subject);
    print_extremes(tally, subject);
    if (failures.chosen)
        explain(*submission, failures, *failures.chosen, tally.cases());
    else if (tally.passed > 0 && names_one_input())
        print_next("run all the cases", subject.command("judge"));
    else if (tally.passed > 0 && !subject.is_ours() && setting("DATA").empty())
        print_next_problem(subject);
    return tally.finish();
}

void explain(const Submission& submission, Outcome failure, const std::string& seed) {
    const Subject& subject = submission.subject;
    const gen::File& file = failure.file;
    const Inquiry inquiry = {subject, submission.program, failure, is_on_thue_morse(failure)};
    const std::string cause = cause_of(inquiry);
    failure.test.files.input = save(file, subject.choice.solution, seed);
    std::printf("\n%s on this input:\n", colored(failure.result.verdict).c_str());
    print_input(file, failure.test.files.input);
    print_explained(inquiry, cause);
    std::printf("\nTo keep it as a test:\n    cp %s.* testdata/%s/\n",
                shell_word(with_extension(failure.test.files.input, "")).c_str(),
                subject.choice.solution.name.c_str());

    const std::string trace = trace_command(*format_of(subject.choice), file);
    if (failure.result.verdict != Verdict::WA || trace.empty() ||
        !(cause.empty() || shows_in_a_trace(cause)))
        print_next(run_it_again, repeat_command(subject, failure.test));
    else if (contains(file.input, file.cases[0].pattern))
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

int make_run() {
    const Scratch folder;
    const auto submission = submission_asked_for(choose(setting("P")), folder);
    return submission ? run_for_the_user(submission->subject.who) : 1;
}

} // namespace

int main(int argc, char** argv) {
    return as_main([&] {
        const std::string action = argc > 1 ? argv[1] : "";
        if (action == "judge") return make_judge({argv + 2, argv + argc});
        if (action == "stress") return make_stress();
        if (action == "run") return make_run();
        throw std::runtime_error("usage: judge judge|stress|run");
    });
}
