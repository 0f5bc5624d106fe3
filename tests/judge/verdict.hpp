// Gives one run of a program its verdict.
#pragma once

#include "compare.hpp"
#include "system/process.hpp"

#include <cstring>

namespace judge {

struct Contestant {
    Command command;
    Limits limits;
    Compare compare;
};

inline Contestant contestant(const Command& command, const Choice& choice) {
    Limits limits = {choice.target.seconds(), choice.target.kilobytes()};
    if (relaxed_limits()) limits = {limits.seconds * 20, 2L << 20};
    return {command, limits, choice.compare()};
}

struct Result {
    std::string verdict; // AC, WA, PE, TLE, MLE, OLE or RE; "??" if the case itself is faulty
    std::string reason;
    Run run;

    bool accepted() const { return verdict == "AC"; }
};

// The verdict for a run that broke a limit or crashed, if it did.
inline std::optional<Result> breakdown(const Run& run, const Limits& limits) {
    if (run.kilobytes > limits.kilobytes || run.stopped_for == "memory")
        return Result{"MLE", "it took more than " + std::to_string(limits.kilobytes) + " KB\n",
                      run};
    if (run.signal != 0 && contains(run.errors, "bad_alloc"))
        return Result{"MLE", "it asked for more memory than there is\n", run};
    if (run.seconds > limits.seconds || run.stopped_for == "time")
        return Result{"TLE", "it ran past the time limit\n", run};
    if (run.stopped_for == "sleep")
        return Result{"TLE", "it did not end in time, asleep or waiting\n", run};
    if (run.signal == SIGXFSZ || run.output.size() >= limits.output_bytes)
        return Result{"OLE", "it wrote far more than the answer, and was stopped\n", run};
    if (run.signal != 0)
        return Result{"RE",
                      "signal " + std::to_string(run.signal) + " (" + strsignal(run.signal) + ")\n",
                      run};
    return std::nullopt;
}

inline std::size_t lines_of_error(const Run& run) {
    return split(run.errors, '\n').size() - copies('\n' + run.errors, "\nwarning: ");
}

// `refusal` is the text of an .err file: the run must then fail, naming the same "line N:".
inline Result judge_input(const Contestant& who, const fs::path& input, const std::string& expected,
                          const std::optional<std::string>& refusal = std::nullopt) {
    Limits limits = who.limits;
    limits.output_bytes = 2 * expected.size() + (32 << 20); // room for debugging output
    Run run = judge::run(who.command, input, limits);
    if (run.stopped_for == "time")
        run.seconds = std::max(run.seconds, limits.seconds); // clocks differ
    if (auto broken = breakdown(run, limits)) return *broken;
    if (run.exit_status > (refusal ? 1 : 0))
        return {"RE", "exit status " + std::to_string(run.exit_status) + '\n', run};
    if (refusal) {
        const std::string line =
            starts_with(*refusal, "line ") ? refusal->substr(0, refusal->find(':') + 1) : "";
        if (run.exit_status != 1 || lines_of_error(run) != 1 || !contains(run.errors, line))
            return {"WA",
                    "expected exit status 1 and one line of error, for: " + trimmed(*refusal) +
                        '\n',
                    run};
    }
    if (const auto found = difference(expected, run.output, who.compare))
        return found->whitespace_only
                   ? Result{"PE", "only whitespace differs, at " + found->description, run}
                   : Result{"WA", found->description, run};
    return {"AC", "", std::move(run)};
}

} // namespace judge
