// make test: the unit tests, every solution, and the wrong solutions that must be caught.
#pragma once

#include "program.hpp"
#include "stress.hpp"

namespace judge {

inline void print_group(const Tally& tally, const std::string& what) {
    std::printf("%s %s\n",
                good_or_bad(tally.failed == 0, tally.failed == 0 ? "ok " : "BAD").c_str(),
                what.c_str());
}

inline Tally report_unit_tests(const Run& unit) {
    Tally tally;
    const std::size_t summary = unit.output.rfind("test cases:");
    if (summary != std::string::npos)
        std::sscanf(unit.output.c_str() + summary, "test cases: %*d | %d passed | %d failed",
                    &tally.passed, &tally.failed);
    if (tally.failed == 0 && (!unit.succeeded() || tally.passed == 0)) tally.failed = 1;
    if (tally.failed > 0) {
        print_block(unit.output, 100);
        print_errors(unit.errors);
    }
    print_group(tally, std::to_string(tally.passed + tally.failed) + " unit tests");
    return tally;
}

// One row for a problem or for all its editions, with the worst time and memory of any case.
inline Tally judge_group(const std::vector<Solution>& group, const std::string& title) {
    Tally tally;
    for (const Solution& solution : group) {
        const Contestant who =
            contestant(pasted_program(solution), {solution.name, solution, solution.targets[0]});
        const std::string repeat = make_command("judge", solution.name, "");
        if (cases_in(fs::path("testdata") / solution.name).empty())
            judge_cases(who, {}, repeat, Show::failures,
                        tally); // generated cases do not make up for it
        else
            judge_cases(who, own_cases(solution.name), repeat, Show::failures, tally);
    }
    if (!group.empty())
        print_row(tally.failed == 0 ? "AC" : tally.first_failure, tally.seconds, tally.kilobytes,
                  title + ", " + std::to_string(tally.passed + tally.failed) + " cases");
    return tally;
}

inline Tally judge_all_solutions() {
    const std::vector<Solution> all = solutions();
    Tally total;
    for (const Solution& problem : all) {
        if (problem.name != problem.problem) continue;
        std::vector<Solution> editions;
        for (const Solution& other : all)
            if (other.problem == problem.name && other.name != problem.name)
                editions.push_back(other);
        total.add_counts(judge_group({problem}, problem.name));
        total.add_counts(
            judge_group(editions, "  " + std::to_string(editions.size()) +
                                      (editions.size() == 1 ? " edition" : " editions")));
    }
    return total;
}

// Why a wrong solution was not caught as its header says it must be, or nothing.
inline std::string escape_of(const fs::path& source, const Choice& choice,
                             const std::string& wanted) {
    const Contestant who = contestant({program_folder() / "wrong" / source.stem()}, choice);
    std::string verdict = "AC";
    for (const fs::path& input : only_sendable(own_cases(choice.solution.name)))
        if (verdict == "AC") verdict = judge_case(who, input).verdict;
    if (verdict != wanted) return "it must get " + wanted + ", and got " + verdict;
    if (wanted != "WA" && wanted != "PE") return "";

    const std::size_t few =
        16; // letters: what table-falls-back-to-zero needs, and the others need fewer
    const auto failure = Stress(who, choice.solution, false).search(1).failure;
    if (!failure) return "make stress found no failing input";
    std::size_t letters = 0;
    for (const gen::Case& one : failure->cases) letters += one.text.size() + one.pattern.size();
    return letters <= few ? "" : "make stress shrank it only to\n" + failure->input;
}

// For each wrong solution, how it escaped, or an empty string.
inline std::vector<std::string> hunt_wrong_solutions() {
    std::vector<std::string> escapes;
    for (const fs::path& source : entries("tests/wrong")) {
        if (source.extension() != ".cpp") continue;
        std::map<std::string, std::string> header;
        for (const Field& field : header_fields(source)) header[field.key] = field.value;
        if (relaxed_limits() && (header["Verdict"] == "TLE" || header["Verdict"] == "MLE"))
            continue;
        const std::string escape = escape_of(source, choose(header["Problem"]), header["Verdict"]);
        escapes.push_back(escape.empty() ? "" : source.string() + ": " + escape);
    }
    return escapes;
}

inline Tally report_wrong_solutions(const std::vector<std::string>& escapes) {
    Tally tally;
    for (const std::string& escape : escapes) {
        tally.add(escape.empty());
        print_block(escape);
    }
    print_group(tally, std::to_string(tally.passed) + " wrong solutions caught");
    return tally;
}

} // namespace judge
