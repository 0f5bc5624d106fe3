// make judge and make stress. It puts the steps together; tests/README.md has the map.
// Usage: judge judge [COMMAND...] | judge stress, with make's variables in the environment.
// A COMMAND stands in for the paste, as when make portability runs an emulator.
#include "explain/mistakes.hpp"
#include "languages/building.hpp"
#include "stress/counterexample.hpp"

namespace {

using namespace judge;

Cases cases_for(const Subject& subject) {
    const std::string data = setting("DATA");
    const Pairing files = data.empty() ? stored_files(subject.choice.solution) : files_at(data);
    print_left_out(files.left_out);
    const Cases all = data.empty() ? stored_and_generated(subject.choice) : as_cases(files.pairs);
    Cases cases = subject.checked.empty() ? only_sendable(all) : all;
    if (cases.size() < all.size() && !data.empty())
        std::printf(
            "Not judged, because an .err or .lenient file says that no judge sends it: %s\n",
            counted(all.size() - cases.size(), "case").c_str());
    return cases;
}

int make_judge(const Command& stand_in) {
    const Choice choice = choose(setting("P"));
    if (!setting("DATA").empty()) files_at(setting("DATA")); // a slip here is told before any wait
    const Scratch scratch;
    auto subject = subject_asked_for(choice, scratch);
    if (!subject) return 1;
    if (!stand_in.empty()) {
        subject->checked = subject->checked == subject->who.command ? stand_in : Command();
        subject->who.command = stand_in;
    }

    Tally tally;
    const bool ran_all = judge_cases(*subject, cases_for(*subject), [&](const Outcome& outcome) {
        tally.add(outcome);
        print_row(outcome);
        if (outcome.result.accepted() || tally.failed > 3) return true;
        print_failure(*subject, outcome);
        print_hint(*subject, outcome.result, outcome.input);
        if (!fits_the_screen(outcome.input))
            std::printf("    for a small input, try: %s\n", subject->command("stress").c_str());
        return true;
    });
    if (!ran_all)
        std::printf("Stopped after %d timeouts; the later cases were not run.\n", most_timeouts);
    print_heading(*subject);
    print_extremes(tally, *subject);
    if (tally.verdict == Verdict::WA && !subject->is_ours()) print_mistake(choice, subject->who);
    return tally.finish();
}

int make_stress() {
    const Choice choice = choose(setting("P"));
    if (!format_of(choice))
        throw std::runtime_error("describe the format of " + choice.solution.name +
                                 " in tests/formats/" + choice.solution.problem + ".cpp");
    const std::string seed = setting("SEED", "1");
    if (seed.size() > 18 || seed.find_first_not_of("0123456789") != std::string::npos)
        throw std::runtime_error("SEED must be a whole number of at most 18 digits");
    const Scratch scratch;
    const auto subject = subject_asked_for(choice, scratch);
    if (!subject) return 1;

    const StressOutcome outcome = Stress(subject->who, subject->choice).search(std::stoull(seed));
    print_heading(*subject);
    std::printf("Tried %s in %s, with SEED=%s%s.\n", counted(outcome.cases, "case").c_str(),
                counted(outcome.files, "file").c_str(), seed.c_str(),
                outcome.out_of_time ? ", until time ran out" : "");
    if (!outcome.failure) {
        std::printf("No difference found.\n");
        return 0;
    }
    present(*outcome.failure, *subject);
    if (outcome.failure->result.verdict == Verdict::WA) print_mistake(choice, subject->who);
    print_trace_command(*format_of(choice), outcome.failure->file);
    save(outcome.failure->file, choice.solution, seed);
    return 1;
}

} // namespace

int main(int argc, char** argv) {
    return guarded([&] {
        const std::string action = argc > 1 ? argv[1] : "";
        if (action == "judge") return make_judge({argv + 2, argv + argc});
        if (action == "stress") return make_stress();
        throw std::runtime_error("usage: judge judge|stress");
    });
}
