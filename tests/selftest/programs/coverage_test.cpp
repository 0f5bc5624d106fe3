// The cases catch each wrong solution, and each mistake wherever it matters.
#include "../support/coverage.hpp"

TEST_CASE("coverage: the first failure of a wrong solution has the verdict in its header") {
    std::map<std::string, Cases> cases; // by the problem
    for (const Wrong& wrong : wrong_solutions()) {
        const std::string wanted = header_field(wrong.source, "Verdict");
        if (settings.relaxed && (wanted == "TLE" || wanted == "MLE")) continue;
        const Subject subject = wrong_subject(wrong.source);
        Cases& sent = cases[subject.choice.asked];
        if (sent.empty()) sent = only_sendable(stored_and_generated(subject.choice));
        std::string got;
        judge_cases(subject, sent, [&](const Outcome& outcome) {
            got = name_of(outcome.result.verdict());
            return outcome.result.accepted();
        });
        CHECK_MESSAGE(got == wanted, wrong.source);
    }
}

TEST_CASE("coverage: each format's cases show every mistake that can change its answer") {
    for (const auto& named : gen::formats()) {
        INFO(named.first);
        const gen::Format& format = named.second;
        const std::vector<gen::Case> hard = short_and_hard_cases(format);
        const std::string right = format.output(hard); // by the Z-function
        gen::Method by_kmp;
        by_kmp.table_step = by_kmp.search_step = gen::right_step;
        CHECK((format.output(hard, &by_kmp) == right));

        const Cases cases = generated_cases(choose(named.first));
        std::map<std::string, gen::File> made;
        const auto is_caught = [&](const gen::Method& method) {
            return std::any_of(cases.begin(), cases.end(), [&](const TestCase& one) {
                if (!made.count(one.name())) made[one.name()] = one.make();
                const gen::File& file = made[one.name()];
                return !file.cases.empty() && format.output(file.cases, &method) != file.output;
            });
        };
        for (const Wrong& wrong : wrong_solutions())
            for (const gen::Method& method : forms_in(format, wrong))
                if (format.output(hard, &method) != right)
                    CHECK_MESSAGE(is_caught(method), wrong.source);
    }
}
