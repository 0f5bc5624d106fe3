// The runner behind make test, make judge and make stress.
// Usage: judge test | judge judge [COMMAND...] | judge stress, with make's variables in the
// environment. A COMMAND stands in for the paste, as when make portability runs an emulator.
#include "stress/counterexample.hpp"
#include "suite/suite.hpp"

namespace {

using namespace judge;

void print_left_out(const std::vector<fs::path>& files) {
    std::string names;
    for (const fs::path& file : files)
        names += file.string() + (is_archive(file) ? " (an archive: unpack it first)\n" : "\n");
    if (!files.empty()) std::printf("Not judged, since no input and answer pair up there:\n");
    print_block(names, 8);
}

Cases cases_at(const fs::path& data) {
    if (!fs::exists(data)) throw cannot_read(data);
    const Pairing found = pair_files(data);
    if (!found.pairs.empty()) {
        print_left_out(found.left_out);
        return as_cases(found.pairs);
    }
    for (const fs::path& file : found.left_out)
        if (is_archive(file))
            throw std::runtime_error("DATA: " + file.string() + " is an archive; unpack it first");
    throw std::runtime_error("DATA: no case at " + data.string() +
                             "; an input and its answer are named like 1.in and 1.out");
}

void print_heading(const Subject& subject) {
    std::printf("Judged:   %s\n", subject.title.c_str());
    if (!subject.warning.empty())
        std::printf("%s  %s.\n", good_or_bad(false, "Warning:").c_str(), subject.warning.c_str());
}

Tally judge_one(const Subject& subject, const Cases& all) {
    const Cases cases = subject.checked.empty() ? only_sendable(all) : all;
    if (cases.size() < all.size() && !setting("DATA").empty())
        std::printf("Not judged, since an .err or .lenient file says that no judge sends it: %s\n",
                    counted(all.size() - cases.size(), "case").c_str());
    Tally tally = judge_aloud(subject, cases);
    print_heading(subject);
    print_extremes(tally, subject.choice.target);
    if (tally.verdicts["WA"] > 0 && !subject.is_ours()) print_mistake(subject.choice, subject.who);
    return tally;
}

int make_test() {
    print_left_out(stray_files());
    if (setting("P").empty()) return Suite().run();
    Tally total = report_unit_tests(run_unit_tests());
    const Choice choice = choose(setting("P"));
    total.add_counts(judge_one(own_solution(choice), own_cases(choice)));
    return total.finish();
}

int make_judge(const Command& stand_in) {
    const Choice choice = choose(setting("P"));
    if (setting("DATA").empty())
        print_left_out(pair_files("testdata/" + choice.solution.name).left_out);
    const Cases cases = setting("DATA").empty() ? own_cases(choice) : cases_at(setting("DATA"));
    const Scratch scratch;
    auto subject = subject_asked_for(choice, scratch);
    if (!subject) return 1;
    if (!stand_in.empty()) {
        const bool reads_all = subject->checked == subject->who.command;
        subject->who.command = stand_in;
        subject->checked = reads_all ? stand_in : Command();
    }
    return judge_one(*subject, cases).finish();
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

    const StressOutcome outcome =
        Stress(subject->who, choice, on_terminal()).search(std::stoull(seed));
    print_heading(*subject);
    std::printf("Tried %s in %s, with SEED=%s%s.\n", counted(outcome.cases, "case").c_str(),
                counted(outcome.files, "file").c_str(), seed.c_str(),
                outcome.out_of_time ? ", until time ran out" : "");
    if (!outcome.failure) {
        std::printf("No difference found.\n");
        return 0;
    }
    present(*outcome.failure, *subject);
    if (outcome.failure->result.verdict == "WA") print_mistake(choice, subject->who);
    print_trace_command(*format_of(choice), outcome.failure->file);
    save(outcome.failure->file, choice.solution, seed);
    return 1;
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
