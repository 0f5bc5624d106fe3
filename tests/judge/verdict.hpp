// Step 3: runs a program on one input, and gives the run its verdict.
#pragma once

#include "compare.hpp"
#include "system/process.hpp"

#include <cstring>
#include <functional>
#include <map>

namespace judge {

enum class Verdict { AC, WA, PE, TLE, MLE, OLE, RE, CE, faulty_case };

inline std::string name_of(Verdict verdict) {
    const char* const names[] = {"AC", "WA", "PE", "TLE", "MLE", "OLE", "RE", "CE", "??"};
    return names[static_cast<int>(verdict)];
}

enum class Reason {
    none,
    other_output,
    no_refusal,
    other_whitespace,
    checker_says_wrong,
    checker_says_badly_formed,
    checker_failed,
    processor_time,
    asleep,
    clock,
    memory_taken,
    memory_refused,
    too_much_output,
    crash,
    lost_thread,
    no_answer,
    faulty_case
};

// The verdict of each reason, and the words that come before the details.
inline std::pair<Verdict, const char*> meaning_of(Reason reason) {
    static const std::map<Reason, std::pair<Verdict, const char*>> all = {
        {Reason::none, {Verdict::AC, ""}},
        {Reason::other_output, {Verdict::WA, ""}},
        {Reason::no_refusal, {Verdict::WA, "expected exit status 1 and one line of error, for: "}},
        {Reason::other_whitespace, {Verdict::PE, "only whitespace differs, at "}},
        {Reason::checker_says_wrong, {Verdict::WA, "the checker says: "}},
        {Reason::checker_says_badly_formed, {Verdict::PE, "the checker says: "}},
        {Reason::checker_failed, {Verdict::faulty_case, "the checker fails: "}},
        {Reason::processor_time, {Verdict::TLE, "it ran past the time limit"}},
        {Reason::asleep,
         {Verdict::TLE, "it did not end in time: it was asleep, or waiting for something"}},
        {Reason::clock,
         {Verdict::TLE, "it did not end in time, though it was under the limit of processor time"}},
        {Reason::memory_taken, {Verdict::MLE, "it took more than "}},
        {Reason::memory_refused, {Verdict::MLE, "it asked for more memory than it may have"}},
        {Reason::too_much_output, {Verdict::OLE, "it wrote far too much, and was stopped"}},
        {Reason::crash, {Verdict::RE, ""}},
        {Reason::lost_thread, {Verdict::RE, "a thread ended with an exception"}},
        {Reason::no_answer, {Verdict::faulty_case, "the output was not checked, because "}},
        {Reason::faulty_case, {Verdict::faulty_case, ""}}};
    return all.at(reason);
}

struct Result {
    Reason reason = Reason::none;
    Run run = {};
    std::string details = {};

    Verdict verdict() const { return meaning_of(reason).first; }
    std::string description() const { return meaning_of(reason).second + details; }
    bool accepted() const { return verdict() == Verdict::AC; }
    bool checker_said_no() const {
        return reason == Reason::checker_says_wrong || reason == Reason::checker_says_badly_formed;
    }
    bool broke_a_limit() const {
        return verdict() == Verdict::TLE || verdict() == Verdict::MLE || verdict() == Verdict::OLE;
    }
    bool ran_to_its_end() const {
        return accepted() || verdict() == Verdict::WA || verdict() == Verdict::PE;
    }
};

// Judges an output in place of a comparison. It gives a result with no run.
using Checker = std::function<Result(const std::string& input, const std::string& output,
                                     const std::string& answer)>;

struct Contestant {
    fs::path launcher;
    Command command;
    Limits limits;
    Compare compare = Compare::exact;
    std::string out_of_memory = "bad_alloc"; // what its last words hold if an allocation failed
    std::string crash_in_a_thread = {}; // what they hold after one, which leaves the exit status 0
    std::string allowance = {};         // what it gets beyond the judge's limits, in words
    // If it reads another form of input.
    std::function<std::string(const std::string&)> rewrite = {};
    Checker checker = {};
    std::size_t spare_output = 32 << 20; // beyond twice the answer: room for debugging output

    Run run(const fs::path& input) const { return launch(launcher, command, input, limits); }
    bool lost_a_thread(const Run& run) const {
        return !crash_in_a_thread.empty() && contains(run.errors, crash_in_a_thread);
    }
};

// libc++ ignores sync_with_stdio(false), so its cin is several times as slow as a judge's. A built
// program that uses that cin holds its name. The program stands last, after an emulator or a shell.
inline bool has_slow_cin(const Command& command) {
    std::error_code ignored; // a command for the shell may be too long for the name of a file
    return !command.empty() && fs::is_regular_file(command.back(), ignored) &&
           contains(read_file(command.back()), "_ZNSt3__13cinE");
}

inline Contestant contestant(const Settings& settings, const Command& command,
                             const Choice& choice) {
    Limits limits = {choice.target.seconds(), choice.target.kilobytes()};
    if (settings.relaxed) limits = {limits.seconds * 20, std::max(limits.kilobytes, 2L << 20)};
    Contestant who = {settings.launcher(), command, limits, choice.compare()};
    if (has_slow_cin(command)) {
        who.limits.seconds *= 3;
        who.allowance = "; three times the time, because cin is slow with libc++";
    }
    return who;
}

// For an input that has no answer. A run can break a limit or crash, but it cannot pass.
inline Contestant unchecked(Contestant who) {
    who.checker = [](const auto&...) { return Result{Reason::no_answer}; };
    who.spare_output = 256 << 20;
    return who;
}

inline std::string name_of_signal(int number) {
    return "signal " + std::to_string(number) + " (" + strsignal(number) + ')';
}

// The verdict for a run that broke a limit or crashed, if it did.
inline std::optional<Result> breakdown(const Run& run, const Contestant& who) {
    const Limits& limits = who.limits;
    if (run.kilobytes > limits.kilobytes || run.stopped_for == Stop::memory)
        return Result{Reason::memory_taken, run, std::to_string(limits.kilobytes) + " KB"};
    if (!run.succeeded() && contains(run.errors, who.out_of_memory))
        return Result{Reason::memory_refused, run};
    if (run.signal == SIGXFSZ || run.output.size() >= limits.output_bytes)
        return Result{Reason::too_much_output, run};
    if (run.seconds > limits.seconds || run.stopped_for == Stop::time)
        return Result{Reason::processor_time, run};
    if (run.stopped_for == Stop::clock) // after twice the limit and a second
        return Result{run.seconds < (2 * limits.seconds + 1) / 20 ? Reason::asleep : Reason::clock,
                      run};
    if (run.signal != 0) return Result{Reason::crash, run, name_of_signal(run.signal)};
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

inline Result compared(const std::string& expected, const std::string& output, Compare mode) {
    const std::optional<Difference> found = difference(expected, output, mode);
    if (!found) return {};
    return {found->whitespace_only ? Reason::other_whitespace : Reason::other_output,
            {},
            found->description};
}

inline Result judge_input(Contestant who, const fs::path& input, const std::string& expected,
                          const std::optional<std::string>& refusal = std::nullopt) {
    std::optional<Scratch> scratch;
    fs::path sent = input;
    if (who.rewrite) {
        std::string text;
        try {
            text = who.rewrite(read_file(input));
        } catch (const std::runtime_error& error) {
            return {Reason::faulty_case, {}, error.what()};
        }
        sent = scratch.emplace().write("input", text);
    }
    who.limits.output_bytes = 2 * expected.size() + who.spare_output;
    Run run = who.run(sent);
    if (auto broken = breakdown(run, who)) return *broken;
    if (run.exit_status > (refusal ? 1 : 0))
        return {Reason::crash, run, "exit status " + std::to_string(run.exit_status)};
    if (refusal && !refuses(run, *refusal)) return {Reason::no_refusal, run, trimmed(*refusal)};
    Result result = who.checker ? who.checker(read_file(input), run.output, expected)
                                : compared(expected, run.output, who.compare);
    if (!result.accepted() && who.lost_a_thread(run))
        result = {contains(run.errors, who.out_of_memory) ? Reason::memory_refused
                                                          : Reason::lost_thread};
    result.run = std::move(run);
    return result;
}

} // namespace judge
