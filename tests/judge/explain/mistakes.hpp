// Names the classic mistake that a solution makes, if its answers are those of one in tests/wrong.
#pragma once

#include "inquiry.hpp"

namespace judge {

// What something prints for a file. It is nothing if it does not end, or if it crashes: where C++
// reads past a word and loops, Python and Java stop. With `in_a_hurry`, a loop is stopped soon.
using Answer = std::optional<std::string>;
using Answers = std::function<Answer(const gen::File&, bool in_a_hurry)>;

inline Answer answer_in(const Result& result) {
    return result.ran_to_its_end() ? Answer(result.run.output) : std::nullopt;
}

inline Answers answers_of(const Contestant& who) {
    return [who, slowest = 0.0](const gen::File& file, bool in_a_hurry) mutable {
        const Result result = judge_file(in_a_hurry ? hurried(who, slowest) : who, file);
        if (result.ran_to_its_end()) slowest = std::max(slowest, result.run.seconds);
        return answer_in(result);
    };
}

inline Answers answers_of(const gen::Format& format, const gen::Method& method) {
    return [&format, method](const gen::File& file, bool) {
        const std::string output = format.output(file.cases, &method);
        return output == gen::no_end ? std::nullopt : Answer(output);
    };
}

class Diagnosis {
public:
    Diagnosis(const Settings& settings, const Choice& choice) : format_(*format_of(choice)) {
        for (const Wrong& wrong : wrong_solutions()) {
            if (field_of(wrong.source, "Mistake").empty()) continue;
            const gen::Methods forms = forms_in(format_, wrong);
            for (const gen::Method& method : forms)
                suspects_.push_back({wrong.source, answers_of(format_, method),
                                     &method == &forms[0] || method.answer, &method == &forms[0]});
            if ((forms.empty() || !forms[0].answer) && field_of(wrong.source, "Verdict") != "TLE" &&
                field_of(wrong.source, "Problem") == choice.solution.name)
                suspects_.push_back(
                    {wrong.source, answers_of(contestant(
                                       settings, wrong_program(settings, wrong.source), choice))});
        }
    }

    // Keeps the mistakes that give this answer to the input that is shown. The student will open
    // the mistake's file, so the form that this file runs must be wrong on that input too.
    Diagnosis& explaining(const gen::File& shown, const Answer& answer) {
        std::map<std::string, bool> is_wrong_here;
        for (const Suspect& suspect : suspects_)
            if (suspect.is_what_its_file_runs) // the program itself comes last, and wins
                is_wrong_here[suspect.source] = !agree(suspect.answer_to(shown), shown.output);
        std::vector<Suspect> left;
        for (const Suspect& suspect : suspects_)
            if (is_wrong_here[suspect.source] && agree(suspect.answer_to(shown), answer))
                left.push_back(suspect);
        suspects_ = left;
        return *this;
    }

    // The files of the mistakes that give the solution's answers. One answer that differs clears a
    // suspect.
    std::set<std::string> of(const Answers& solution) {
        gen::Random random(usual_seed);
        for (std::size_t files = 0, cases = 0; cases < most_cases && !suspects_.empty(); ++files) {
            const gen::File file = format_.file(gen::small_file(random, format_, 6 + files % 20));
            cases += file.cases.size();
            question(solution, file, files < ordinary_files);
            if (files >= ordinary_files && is_decided_) break;
        }
        // Where only the first match counts, a mistake in the search can hide the same one in the
        // table. The search has it either way.
        return named(true).empty() ? named(false) : named(true);
    }

private:
    static const std::size_t ordinary_files = 60; // asked whatever the suspects say of them
    static const std::size_t enough = 12; // wrong answers that it must share, and runs that end
    static const std::size_t most_cases = 60000;

    struct Suspect {
        std::string source;
        Answers answers;
        bool plain = true; // the first form of its mistake
        bool is_what_its_file_runs = true;
        Answer latest = {}; // to the file that is being asked

        Answer answer_to(const gen::File& file) const { return answers(file, false); }
    };

    static bool agree(const Answer& a, const Answer& b) {
        return a && b ? !difference(*a, *b, Compare::tokens) : !a && !b;
    }

    // Runs the solution only where that can tell something.
    void question(const Answers& solution, const gen::File& file, bool is_ordinary) {
        bool worth_asking = false, may_not_end = false;
        for (Suspect& suspect : suspects_) {
            const Answer& theirs = suspect.latest = suspect.answer_to(file);
            may_not_end = may_not_end || !theirs;
            worth_asking = worth_asking || (theirs && (is_ordinary || ended_ < enough)) ||
                           !agree(theirs, suspects_[0].latest) ||
                           (wrong_answers_ < enough && !agree(theirs, file.output));
        }
        // One case that never ends would hide all the others. And only a run that has ended tells
        // how short a limit is safe.
        if (may_not_end && file.cases.size() > 1)
            return question(solution, format_.file({file.cases[0]}), is_ordinary);
        if (!worth_asking || (may_not_end && ended_ == 0) || !asked_.insert(file.input).second)
            return;
        const Answer answer = solution(file, may_not_end);
        wrong_answers_ += !agree(answer, file.output);
        ended_ += answer.has_value();
        const auto is_cleared = [&](const Suspect& one) { return !agree(answer, one.latest); };
        suspects_.erase(std::remove_if(suspects_.begin(), suspects_.end(), is_cleared),
                        suspects_.end());
        is_decided_ = named(false).size() == 1;
    }

    // Those that are left have all given the solution's answers.
    std::set<std::string> named(bool only_plain) const {
        std::set<std::string> sources;
        for (const Suspect& suspect : suspects_)
            if (std::min(wrong_answers_, ended_) >= enough && (suspect.plain || !only_plain))
                sources.insert(suspect.source);
        return sources;
    }

    const gen::Format& format_;
    std::vector<Suspect> suspects_;
    std::set<std::string> asked_;
    std::size_t wrong_answers_ = 0, ended_ = 0;
    bool is_decided_ = false;
};

// One that was written for this very problem, and then the shortest file.
inline std::string plainest_of(const std::set<std::string>& sources, const Choice& choice) {
    const auto effort = [&](const std::string& source) {
        return std::pair(field_of(source, "Problem") != choice.solution.name,
                         fs::file_size(in_project(source)));
    };
    return *std::min_element(sources.begin(), sources.end(),
                             [&](const auto& a, const auto& b) { return effort(a) < effort(b); });
}

// Whether it is a mistake in the steps that make trace shows.
inline bool shows_in_a_trace(const std::string& source) {
    for (const Wrong& wrong : wrong_solutions())
        for (const gen::Method& form : wrong.mistake)
            if (source == wrong.source && (form.searches_by_steps() || form.find_all)) return true;
    return false;
}

namespace experiments {

inline Found like_a_known_mistake(const Inquiry& q) {
    if (q.verdict() == Verdict::PE || q.failure.file.cases.empty()) return {};
    const std::set<std::string> sources =
        Diagnosis(q.subject.settings, q.subject.choice)
            .explaining(q.failure.file, answer_in(q.failure.result))
            .of(answers_of(q.for_a_try(q.subject.who)));
    if (sources.empty()) return {};
    const std::string source = plainest_of(sources, q.subject.choice);
    Cause cause = {(q.verdict() == Verdict::WA
                        ? "Your answers match a known mistake: "
                        : "It fails on the same inputs as a known mistake: ") +
                   field_of(source, "Mistake") + ".\n" + where_to_read(source)};
    cause.is_a_known_mistake = true;
    cause.is_worth_a_trace = shows_in_a_trace(source);
    return cause;
}

} // namespace experiments

} // namespace judge
