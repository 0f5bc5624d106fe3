// The user's CHECKER. Its word counts only after it has said both yes and no.
#pragma once

#include "languages/helpers.hpp"

namespace judge {

// An assert of C, C++, Java or Python. Those of the libraries show a bug in the checker itself.
inline bool failed_an_assertion(std::string errors) {
    // Python also prints the exceptions that it was handling.
    if (contains(errors, "Traceback (most")) errors.erase(0, errors.rfind("Traceback (most"));
    for (const char* sign :
         {": Assertion `", "Assertion failed: ", "\" java.lang.AssertionError", "\nAssertionError"})
        if (contains(errors, sign)) return !contains(errors, "malloc.c");
    return false;
}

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

    // Takes each case that was judged, and throws if the checker failed on it. Until the checker
    // has said both yes and no, it is given the answer or a spoiled output of that case.
    void review(const Outcome& one, const std::string& name) {
        const Result& result = one.result;
        if (result.reason == Reason::checker_failed)
            throw program_->failure("failed on " + name, result.details,
                                    where_its_input_is(settings_, one));
        if (!program_ || (said_yes_ && said_no_)) return;
        if (!result.accepted() && !result.checker_said_no()) return;
        const std::string &input = one.file.input, &answer = one.file.output;
        std::string heard = hear("your output", result);
        if (!said_yes_) heard += hear("the answer", ask(input, answer, answer));
        for (const std::string& copy : spoiled_copies(result.run.output))
            if (!said_no_ && words(copy) != words(answer))
                heard += hear(copy.empty() ? "an empty output" : "a spoiled output",
                              ask(input, copy, answer));
        if (!first_) first_ = {one, name, heard};
    }

    bool is_in_doubt() const { return said_yes_ != said_no_; }

    // Call it after the last case.
    void require_trust() const {
        if (!first_ || !is_in_doubt()) return;
        throw program_->failure(
            said_yes_ ? "never said that an output is wrong" : "never said that an output is right",
            "On " + first_->name + ":\n" + first_->heard,
            where_its_input_is(settings_, first_->outcome) +
                wrapped("A checker gets three paths: the input, your output and the answer. It "
                        "must give its verdict as its exit status: 0 for AC, 1 for WA and 2 for "
                        "PE. What it prints does not count, and a crash is no verdict.",
                        80));
    }

private:
    struct Trial {
        Outcome outcome;
        std::string name, heard;
    };

    // As testlib's checkers are called.
    Result ask(const std::string& input, const std::string& output,
               const std::string& answer) const {
        const Scratch files;
        const Run run = program_->run({files.write("input", input), files.write("output", output),
                                       files.write("answer", answer)},
                                      "");
        std::string said = trimmed(run.output + run.errors), fault = program_->fault_in(run, 2);
        // An exception in Python or Java gives the exit status of a WA.
        if (fault.empty() && !run.succeeded() && report_start(run.errors) != std::string::npos)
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

    // Notes what the checker said of an output, and gives a line about it.
    std::string hear(const std::string& output, const Result& result) {
        said_yes_ = said_yes_ || result.accepted();
        said_no_ = said_no_ || result.checker_said_no();
        const std::string verdict =
            result.reason == Reason::checker_failed ? "no verdict" : name_of(result.verdict());
        const std::vector<std::string> said = split(result.details, '\n');
        return "  " + verdict + " for " + output + (said.empty() ? "" : ": " + said.back()) + '\n';
    }

    const Settings& settings_;
    std::optional<Helper> program_;
    bool said_yes_ = false, said_no_ = false;
    std::optional<Trial> first_;
};

} // namespace judge
