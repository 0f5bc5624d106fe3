// The user's CHECKER. The plain comparison is its first control. Where the two disagree, the
// checker is tried on an output whose result we know.
#pragma once

#include "languages/helpers.hpp"

namespace judge {

// Copies of a right output, of which a checker should refuse at least one.
inline std::vector<std::string> spoiled_copies(const std::string& output) {
    const std::string letters = gen::digits + gen::both_cases();
    std::vector<std::string> all;
    for (const std::size_t at : {output.find_first_of(letters), output.find_last_of(letters)}) {
        if (at == std::string::npos) return {"0\n", ""};
        const char letter = output[at];
        all.push_back(output);
        all.back()[at] = contains("9zZ", {letter}) ? letter - 1 : letter + 1;
    }
    all.insert(all.end(), {output.substr(0, output.size() / 2), ""});
    return all;
}

inline bool starts_by_saying_wrong(const std::string& message) {
    const std::string word =
        lowercase(message.substr(0, message.find_first_not_of(gen::both_cases())));
    return word == "wa" || word == "wrong";
}

// Without a CHECKER it does nothing, and is never in doubt.
class OwnChecker {
public:
    explicit OwnChecker(const Settings& settings) : settings_(settings) {
        if (!settings.checker.empty()) program_.emplace(settings, "CHECKER", settings.checker);
    }

    Checker for_judging() const {
        if (!program_) return {};
        return [this](const auto&... texts) { return ask(texts...); };
    }

    // Takes each case that was judged, and throws if the checker failed on it.
    void review(const Outcome& one, const std::string& name) {
        const Result& result = one.result;
        if (result.reason == Reason::checker_failed)
            throw program_->failure("failed on " + name, result.details,
                                    "Your program printed:\n" + start_of(result.run.output) +
                                        where_its_input_is(settings_, one));
        if (!program_ || (!result.accepted() && !result.checker_said_no())) return;
        Trial trial = {one, name};
        hear(trial, "your output", result.run.output, result);
        const bool same_words = has_the_words_of(one.file.output, result.run.output);
        if (result.accepted() && !same_words) try_spoiled_copies(trial);
        if (result.checker_said_no() && (same_words || !said_yes_)) {
            if (passes(trial, "the answer", one.file.output)) return;
            if (same_words) throw refusal("refuses the answer itself", trial);
            if (!lacks_a_yes_) lacks_a_yes_ = trial;
        }
    }

    bool is_in_doubt() const { return lacks_a_yes_ || lacks_a_no_; }

    // Call it after the last case.
    void require_trust() const {
        if (lacks_a_yes_) throw refusal("never said that an output is right", *lacks_a_yes_);
        if (lacks_a_no_) throw refusal("never said that an output is wrong", *lacks_a_no_);
    }

private:
    struct Trial {
        Outcome outcome;
        std::string name, heard = {};
    };

    static bool has_the_words_of(const std::string& answer, const std::string& output) {
        return !difference(answer, output, Compare::tokens);
    }

    // As testlib's checkers are called.
    Result ask(const std::string& input, const std::string& output,
               const std::string& answer) const {
        const Scratch files;
        const Run run = program_->run({files.write("input", input), files.write("output", output),
                                       files.write("answer", answer)},
                                      "");
        std::string said = trimmed(run.output + run.errors), fault = program_->fault_in(run, 2);
        if (fault.empty() && !run.succeeded() && has_report_of_a_runtime(run.errors))
            fault = "it crashed";
        if (!fault.empty() && failed_an_assertion(run.errors))
            return {Reason::checker_says_wrong, {}, said};
        if (!fault.empty()) return {Reason::checker_failed, {}, fault + '\n' + said};
        if (said.empty() && !run.succeeded())
            said = "nothing, and its exit status is " + std::to_string(run.exit_status);
        const Reason reasons[] = {Reason::none, Reason::checker_says_wrong,
                                  Reason::checker_says_badly_formed};
        return {reasons[run.exit_status], {}, said};
    }

    // The empty copy is tried once in any case, and the others until the checker has said no.
    void try_spoiled_copies(Trial& trial) {
        for (const std::string& copy : spoiled_copies(trial.outcome.result.run.output))
            if (!has_the_words_of(trial.outcome.file.output, copy) &&
                (!said_no_ || (copy.empty() && !heard_of_an_empty_one_)))
                passes(trial, copy.empty() ? "an empty output" : "a spoiled output", copy);
        if (!said_no_ && !lacks_a_no_) lacks_a_no_ = trial;
    }

    bool passes(Trial& trial, const std::string& what, const std::string& output) {
        const Result result = ask(trial.outcome.file.input, output, trial.outcome.file.output);
        hear(trial, what, output, result);
        return result.accepted();
    }

    // Notes what the checker said of an output. It throws after a yes that cannot be true.
    void hear(Trial& trial, const std::string& what, const std::string& output,
              const Result& result) {
        const std::string verdict =
            result.reason == Reason::checker_failed ? "no verdict" : name_of(result.verdict());
        const std::vector<std::string> said = split(result.details, '\n');
        trial.heard +=
            "  " + verdict + " for " + what + (said.empty() ? "" : ": " + said.back()) + '\n';
        if (result.accepted()) said_yes_ = true, lacks_a_yes_.reset();
        if (result.checker_said_no()) said_no_ = true, lacks_a_no_.reset();
        if (has_the_words_of(trial.outcome.file.output, output)) return;
        if (result.accepted() && starts_by_saying_wrong(result.details))
            throw refusal("says that an output is wrong, but exits with 0", trial);
        if (!trimmed(output).empty()) return;
        heard_of_an_empty_one_ = true;
        if (result.accepted()) throw refusal("passes an empty output", trial);
    }

    std::runtime_error refusal(const std::string& fault, const Trial& trial) const {
        return program_->failure(
            fault, "On " + trial.name + ":\n" + trial.heard,
            where_its_input_is(settings_, trial.outcome) +
                wrapped("A checker gets three paths: the input, your output and the answer. It "
                        "must give its verdict as its exit status: 0 for AC, 1 for WA and 2 for "
                        "PE. What it prints is no verdict, and neither is a crash.",
                        80));
    }

    const Settings& settings_;
    std::optional<Helper> program_;
    bool said_yes_ = false, said_no_ = false, heard_of_an_empty_one_ = false;
    std::optional<Trial> lacks_a_yes_, lacks_a_no_; // the first case that waits for one
};

} // namespace judge
