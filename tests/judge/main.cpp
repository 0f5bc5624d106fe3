// The runner behind make test, make judge and make stress.
// Usage: judge test | judge judge [COMMAND...] | judge stress, with P, SRC, DATA and SEED in the
// environment. A COMMAND stands in for the solution, as when make portability runs an emulator.
#include "suite.hpp"

namespace {

using namespace judge;

Tally judge_one(const Choice& choice, const Command& command, const std::string& source,
                const std::string& data) {
    Cases cases = data.empty() ? own_cases(choice.solution.name) : cases_in(data);
    if (!data.empty() && cases.empty()) throw std::runtime_error("DATA: no .in file at " + data);
    if (!source.empty()) cases = only_sendable(cases);
    Tally tally;
    judge_cases(contestant(command, choice), cases, make_command("judge", choice.asked, source),
                Show::every_case, tally);
    print_summary(tally, choice, source);
    return tally;
}

int make_test() {
    Running unit({program_folder() / "unit/all", "--no-colors", "--no-intro"});
    const auto escapes =
        setting("P").empty() ? hunt_wrong_solutions() : std::vector<std::string>(); // meanwhile
    Tally total = report_unit_tests(unit.finish());
    if (setting("P").empty()) {
        total.add_counts(judge_all_solutions());
        total.add_counts(report_wrong_solutions(escapes));
    } else {
        const Choice choice = choose(setting("P"));
        total.add_counts(judge_one(choice, pasted_program(choice.solution), "", ""));
    }
    return total.finish();
}

int make_judge(const Command& stand_in) {
    const Choice choice = choose(setting("P"));
    const Scratch scratch;
    const auto command = stand_in.empty() ? program_for(choice, setting("SRC"), scratch) : stand_in;
    if (!command) return 1;
    return judge_one(choice, *command, setting("SRC"), setting("DATA")).finish();
}

void present(const Counterexample& failure, const Choice& choice, const std::string& seed) {
    const bool has_spaces = contains(failure.cases.back().text + failure.cases.back().pattern, " ");
    std::printf("%s on this input%s:\n", good_or_bad(false, failure.result.verdict).c_str(),
                has_spaces ? " (\u2423 is a space)" : "");
    print_block(has_spaces ? replaced(failure.input, " ", "\u2423") : failure.input);
    std::printf("The right answer:\n");
    print_block(failure.expected);
    std::printf("The solution answers:\n");
    print_block(failure.result.run.output.substr(0, 4096), 20);
    std::printf("What is wrong:\n");
    print_failure(failure.result);

    // Named after its content, so that keeping it never overwrites another kept case.
    const std::string name =
        "seed-" + seed + '-' + std::to_string(std::hash<std::string>()(failure.input) % 100000);
    const fs::path saved = build_folder() / "stress" / choice.solution.name / name;
    write_file(with_extension(saved, ".in"), failure.input);
    write_file(with_extension(saved, ".out"), failure.expected);
    std::printf("Saved as %s.in and .out. To keep it as a test:\n    cp %s.* testdata/%s/\n",
                saved.c_str(), shell_word(saved).c_str(), choice.solution.name.c_str());
}

int make_stress() {
    const Choice choice = choose(setting("P"));
    const Solution& solution = choice.solution;
    if (gen::formats().count(solution.name) == 0)
        throw std::runtime_error("add the format of " + solution.name +
                                 " to tests/generators/formats.hpp");
    const std::string seed = setting("SEED", "1");
    if (seed.size() > 18 || seed.find_first_not_of("0123456789") != std::string::npos)
        throw std::runtime_error("SEED must be a whole number of at most 18 digits");
    const Scratch scratch;
    const auto command = program_for(choice, setting("SRC"), scratch);
    if (!command) return 1;

    const StressOutcome outcome =
        Stress(contestant(*command, choice), solution, on_terminal()).search(std::stoull(seed));
    std::printf("Judged: %s\n", judged_file(choice, setting("SRC")).c_str());
    std::printf("Tried %zu cases in %zu files, with SEED=%s%s.\n", outcome.cases, outcome.files,
                seed.c_str(), outcome.out_of_time ? ", until time ran out" : "");
    if (outcome.failure)
        present(*outcome.failure, choice, seed);
    else
        std::printf("No difference found. These cases are small; make judge runs the "
                    "large ones.\n");
    return outcome.failure ? 1 : 0;
}

} // namespace

int main(int argc, char** argv) try {
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    unwind_on_signals();
    const std::string action = argc > 1 ? argv[1] : "";
    if (action == "test") return make_test();
    if (action == "judge") return make_judge({argv + 2, argv + argc});
    if (action == "stress") return make_stress();
    throw std::runtime_error("usage: judge test|judge|stress");
} catch (const Interrupted&) {
    return 130;
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
