// Names the classic mistake that a solution makes, if its answers are those of exactly one.
#pragma once

#include "../data/generated.hpp"
#include "../verdict.hpp"

namespace judge {

// What something prints for a file, or nothing if it breaks down.
using Answers = std::function<std::optional<std::string>(const gen::File&)>;

inline Answers answers_of(const Contestant& who) {
    return [who](const gen::File& file) -> std::optional<std::string> {
        const Scratch scratch;
        const Result result = judge_input(who, scratch.write("input", file.input), file.output);
        if (!result.ran_to_its_end()) return std::nullopt;
        return result.run.output;
    };
}

inline Answers answers_of(const gen::Format& format, const gen::Method& method) {
    return [&format, method](const gen::File& file) { return format.output(file.cases, &method); };
}

class Diagnosis {
public:
    explicit Diagnosis(const Choice& choice) : format_(*format_of(choice)) {
        for (const Wrong& wrong : wrong_solutions()) {
            if (header_field(wrong.source, "Mistake").empty()) continue;
            for (const gen::Method& method : wrong.mistake)
                suspects_.push_back(
                    {wrong.source, answers_of(format_, method), &method == &wrong.mistake[0]});
            if (header_field(wrong.source, "Problem") == choice.solution.name)
                suspects_.push_back(
                    {wrong.source, answers_of(contestant(wrong_program(wrong.source), choice))});
        }
    }

    // The mistake's file, or nothing. One answer that differs clears a suspect.
    std::string of(const Answers& solution) {
        gen::Random random(usual_seed);
        for (std::size_t files = 0, cases = 0; cases < most_cases && !suspects_.empty(); ++files) {
            const gen::File file = format_.file(gen::small_file(random, format_, 6 + files % 20));
            cases += file.cases.size();
            question(solution, file, files < ordinary_files);
            if (files >= ordinary_files && settled()) break;
        }
        if (!settled()) keep_plain_forms();
        return settled() ? suspects_[0].source : "";
    }

private:
    static const std::size_t ordinary_files = 60; // asked whatever the suspects say of them
    static const std::size_t enough = 12;         // wrong answers that the solution must share
    static const std::size_t most_cases = 60000;

    struct Suspect {
        std::string source;
        Answers answers;
        bool plain = false; // the mistake in one place only
        std::size_t shared = 0;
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
                           (suspect.shared < enough && !agree(theirs.back(), file.output));
        }
        if (!worth_asking || !asked_.insert(file.input).second) return;
        const std::optional<std::string> answer = solution(file);
        std::vector<Suspect> left;
        for (std::size_t i = 0; i < suspects_.size(); ++i) {
            suspects_[i].shared += !agree(answer, file.output);
            if (agree(answer, theirs[i])) left.push_back(suspects_[i]);
        }
        suspects_ = left;
    }

    // Where only the first match counts, a mistake in the search can hide the same one in the
    // table. The search has it either way.
    void keep_plain_forms() {
        const auto plain = [](const Suspect& suspect) { return suspect.plain; };
        suspects_.erase(std::stable_partition(suspects_.begin(), suspects_.end(), plain),
                        suspects_.end());
    }

    // Those that are left have all given the same answers.
    bool settled() const {
        return !suspects_.empty() && suspects_[0].shared >= enough &&
               suspects_[0].source == suspects_.back().source;
    }

    const gen::Format& format_;
    std::vector<Suspect> suspects_; // those of one file stand together
    std::set<std::string> asked_;
};

inline void print_mistake(const Choice& choice, const Contestant& who) {
    if (!format_of(choice)) return;
    const std::string source = Diagnosis(choice).of(answers_of(who));
    if (source.empty()) return;
    std::printf("Your answers match a known mistake: %s.\nSee %s, and %s.\n",
                header_field(source, "Mistake").c_str(), source.c_str(),
                header_field(source, "See").c_str());
}

} // namespace judge
