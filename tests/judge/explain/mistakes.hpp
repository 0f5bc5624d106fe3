// Names the classic mistake that a solution makes, if its answers are those of one in tests/wrong.
#pragma once

#include "inquiry.hpp"

namespace judge {

// What something prints for a file, or nothing if it breaks down.
using Answers = std::function<std::optional<std::string>(const gen::File&)>;

inline Answers answers_of(const Contestant& who) {
    return [who](const gen::File& file) -> std::optional<std::string> {
        const Result result = judge_file(who, file);
        if (!result.ran_to_its_end()) return std::nullopt;
        return result.run.output;
    };
}

inline Answers answers_of(const gen::Format& format, const gen::Method& method) {
    return [&format, method](const gen::File& file) { return format.output(file.cases, &method); };
}

class Diagnosis {
public:
    Diagnosis(const Settings& settings, const Choice& choice) : format_(*format_of(choice)) {
        for (const Wrong& wrong : wrong_solutions()) {
            if (header_field(wrong.source, "Mistake").empty()) continue;
            const gen::Methods forms = forms_in(format_, wrong);
            for (const gen::Method& method : forms)
                suspects_.push_back({wrong.source, answers_of(format_, method),
                                     &method == &forms[0] || method.answer, &method == &forms[0]});
            if ((forms.empty() || !forms[0].answer) &&
                header_field(wrong.source, "Problem") == choice.solution.name)
                suspects_.push_back(
                    {wrong.source, answers_of(contestant(
                                       settings, wrong_program(settings, wrong.source), choice))});
        }
    }

    // Keeps the mistakes that give this answer to the input that is shown. The student will open
    // the mistake's file, so the form that this file runs must be wrong on that input too.
    Diagnosis& explaining(const gen::File& shown, const std::string& answer) {
        std::map<std::string, bool> is_wrong_here;
        for (const Suspect& suspect : suspects_)
            if (suspect.is_what_its_file_runs) // the program itself comes last, and wins
                is_wrong_here[suspect.source] = !agree(suspect.answers(shown), shown.output);
        std::vector<Suspect> left;
        for (const Suspect& suspect : suspects_)
            if (is_wrong_here[suspect.source] && agree(suspect.answers(shown), answer))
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
            if (files >= ordinary_files && named(false).size() == 1) break;
        }
        // Where only the first match counts, a mistake in the search can hide the same one in the
        // table. The search has it either way.
        return named(true).empty() ? named(false) : named(true);
    }

private:
    static const std::size_t ordinary_files = 60; // asked whatever the suspects say of them
    static const std::size_t enough = 12;         // wrong answers that the solution must share
    static const std::size_t most_cases = 60000;

    struct Suspect {
        std::string source;
        Answers answers;
        bool plain = true; // the first form of its mistake
        bool is_what_its_file_runs = true;
    };

    static bool agree(const std::optional<std::string>& a, const std::optional<std::string>& b) {
        return a && b && !difference(*a, *b, Compare::tokens);
    }

    // Runs the solution only where that can tell something.
    void question(const Answers& solution, const gen::File& file, bool worth_asking) {
        std::vector<std::optional<std::string>> theirs;
        for (const Suspect& suspect : suspects_) {
            theirs.push_back(suspect.answers(file));
            worth_asking = worth_asking || !agree(theirs.back(), theirs[0]) ||
                           (wrong_answers_ < enough && !agree(theirs.back(), file.output));
        }
        if (!worth_asking || !asked_.insert(file.input).second) return;
        const std::optional<std::string> answer = solution(file);
        wrong_answers_ += !agree(answer, file.output);
        std::vector<Suspect> left;
        for (std::size_t i = 0; i < suspects_.size(); ++i)
            if (agree(answer, theirs[i])) left.push_back(suspects_[i]);
        suspects_ = left;
    }

    // Those that are left have all given the solution's answers.
    std::set<std::string> named(bool only_plain) const {
        std::set<std::string> sources;
        for (const Suspect& suspect : suspects_)
            if (wrong_answers_ >= enough && (suspect.plain || !only_plain))
                sources.insert(suspect.source);
        return sources;
    }

    const gen::Format& format_;
    std::vector<Suspect> suspects_;
    std::set<std::string> asked_;
    std::size_t wrong_answers_ = 0;
};

// One that was written for this very problem, and then the shortest file.
inline std::string plainest_of(const std::set<std::string>& sources, const Choice& choice) {
    const auto effort = [&](const std::string& source) {
        return std::pair(header_field(source, "Problem") != choice.solution.name,
                         fs::file_size(source));
    };
    return *std::min_element(sources.begin(), sources.end(),
                             [&](const auto& a, const auto& b) { return effort(a) < effort(b); });
}

// Whether the cause names a mistake in the steps that make trace shows.
inline bool shows_in_a_trace(const Cause& cause) {
    for (const Wrong& wrong : wrong_solutions())
        for (const gen::Method& form : wrong.mistake)
            if (cause.mistake == wrong.source && (form.searches_by_steps() || form.find_all))
                return true;
    return false;
}

namespace experiments {

inline Found like_a_known_mistake(const Inquiry& q) {
    if (q.verdict() != Verdict::WA || q.failure.file.cases.empty()) return {};
    const std::set<std::string> sources = Diagnosis(q.subject.settings, q.subject.choice)
                                              .explaining(q.failure.file, q.output())
                                              .of(answers_of(q.subject.who));
    if (sources.empty()) return {};
    const std::string source = plainest_of(sources, q.subject.choice);
    return Cause{"Your answers match a known mistake: " + header_field(source, "Mistake") + ".\n" +
                     where_to_read(source),
                 "",
                 {},
                 source};
}

} // namespace experiments

} // namespace judge
