// Step 3: runs a program on one input, and gives the run its verdict.
#pragma once

#include "compare.hpp"
#include "system/process.hpp"

#include <cstring>
#include <functional>

namespace judge {

enum class Verdict { AC, WA, PE, TLE, MLE, OLE, RE, CE, faulty_case };

inline std::string name_of(Verdict verdict) {
    const char* const names[] = {"AC", "WA", "PE", "TLE", "MLE", "OLE", "RE", "CE", "??"};
    return names[static_cast<int>(verdict)];
}

struct Contestant {
    Command command;
    Limits limits;
    Compare compare = Compare::exact;
    std::string out_of_memory = "bad_alloc"; // what its last words hold if an allocation failed
    std::string crash_in_a_thread = {}; // what they hold after one, which leaves the exit status 0
    // If it reads another form of input.
    std::function<std::string(const std::string&)> rewrite = {};

    bool lost_a_thread(const Run& run) const {
        return !crash_in_a_thread.empty() && contains(run.errors, crash_in_a_thread);
    }
};

inline Contestant contestant(const Command& command, const Choice& choice) {
    Limits limits = {choice.target.seconds(), choice.target.kilobytes()};
    if (relaxed_limits()) limits = {limits.seconds * 20, 2L << 20};
    return {command, limits, choice.compare()};
}

struct Result {
    Verdict verdict;
    std::string reason;
    Run run;

    bool accepted() const { return verdict == Verdict::AC; }
    bool broke_a_limit() const { return verdict == Verdict::TLE || verdict == Verdict::MLE; }
    bool ran_to_its_end() const {
        return accepted() || verdict == Verdict::WA || verdict == Verdict::PE;
    }
};

inline std::string name_of_signal(int number) {
    return "signal " + std::to_string(number) + " (" + strsignal(number) + ')';
}

// The verdict for a run that broke a limit or crashed, if it did.
inline std::optional<Result> breakdown(const Run& run, const Contestant& who) {
    const Limits& limits = who.limits;
    const auto as = [&](Verdict verdict, const std::string& reason) {
        return Result{verdict, reason + '\n', run};
    };
    if (run.kilobytes > limits.kilobytes || run.stopped_for == "memory")
        return as(Verdict::MLE, "it took more than " + std::to_string(limits.kilobytes) + " KB");
    if (!run.succeeded() && contains(run.errors, who.out_of_memory))
        return as(Verdict::MLE, "it asked for more memory than it may have");
    if (run.seconds > limits.seconds || run.stopped_for == "time")
        return as(Verdict::TLE, "it ran past the time limit");
    if (run.stopped_for == "clock") // after twice the limit and a second
        return as(Verdict::TLE,
                  run.seconds < (2 * limits.seconds + 1) / 20
                      ? "it did not end in time: it was asleep, or waiting for something"
                      : "it did not end in time, though it was under the limit of processor time");
    if (run.signal == SIGXFSZ || run.output.size() >= limits.output_bytes)
        return as(Verdict::OLE, "it wrote far more than the answer, and was stopped");
    if (run.signal != 0) return as(Verdict::RE, name_of_signal(run.signal));
    return std::nullopt;
}

// `refusal` is the text of an .err file. The run must fail in one line, naming the same "line N:".
inline bool refuses(const Run& run, const std::string& refusal) {
    const std::string line =
        starts_with(refusal, "line ") ? refusal.substr(0, refusal.find(':') + 1) : "";
    const std::size_t warnings = copies('\n' + run.errors, "\nwarning: ");
    return run.exit_status == 1 && split(run.errors, '\n').size() == warnings + 1 &&
           contains(run.errors, line);
}

inline Result judge_input(Contestant who, fs::path input, const std::string& expected,
                          const std::optional<std::string>& refusal = std::nullopt) {
    std::optional<Scratch> scratch;
    try {
        if (who.rewrite) input = scratch.emplace().write("input", who.rewrite(read_file(input)));
    } catch (const std::runtime_error& error) {
        return {Verdict::faulty_case, error.what() + std::string("\n"), {}};
    }
    who.limits.output_bytes = 2 * expected.size() + (32 << 20); // room for debugging output
    Run run = judge::run(who.command, input, who.limits);
    if (run.stopped_for == "time")
        run.seconds = std::max(run.seconds, who.limits.seconds); // clocks differ

    if (auto broken = breakdown(run, who)) return *broken;
    if (run.exit_status > (refusal ? 1 : 0))
        return {Verdict::RE, "exit status " + std::to_string(run.exit_status) + '\n', run};
    if (refusal && !refuses(run, *refusal))
        return {Verdict::WA,
                "expected exit status 1 and one line of error, for: " + trimmed(*refusal) + '\n',
                run};
    const std::optional<Difference> found = difference(expected, run.output, who.compare);
    if (!found) return {Verdict::AC, "", std::move(run)};
    if (who.lost_a_thread(run))
        return contains(run.errors, who.out_of_memory)
                   ? Result{Verdict::MLE, "a thread asked for more memory than it may have\n", run}
                   : Result{Verdict::RE, "a thread ended with an exception\n", run};
    if (!found->whitespace_only) return {Verdict::WA, found->description, run};
    return {Verdict::PE, "only whitespace differs, at " + found->description, run};
}

} // namespace judge
