// Looks for the cause of one failure, and prints the failure with it.
#pragma once

#include "crash.hpp"
#include "experiments.hpp"
#include "limits.hpp"
#include "mistakes.hpp"
#include "warnings.hpp"

namespace judge {

struct Experiment {
    std::string (*run)(const Inquiry&);
    bool suits_a_large_case = false; // one that broke a limit, where less input is always faster
};

// The first one that speaks is shown. A fault in reading comes first, since it also makes right
// lines crash.
const Experiment all_experiments[] = {{experiments::saved_plainly},
                                      {experiments::reads_a_file},
                                      {experiments::without_the_last_line_end},
                                      {experiments::with_letters_for_spaces},
                                      {experiments::skipping_the_line_end},
                                      {experiments::each_case_alone},
                                      {experiments::where_it_stops},
                                      {experiments::printed_nothing},
                                      {experiments::without_other_text},
                                      {experiments::like_a_known_mistake},
                                      {experiments::with_small_numbers},
                                      {experiments::on_thue_morse_words},
                                      {experiments::remark_of_the_format},
                                      {experiments::with_more_time, true},
                                      {experiments::memory_on_a_tiny_input}};

inline std::string cause_of(const Inquiry& q) {
    if (q.subject.is_ours() || q.verdict() == Verdict::faulty_case) return "";
    const Waiting waiting("Looking for the cause");
    const bool large = q.failure.result.broke_a_limit() && !is_tiny(q.failure.file);
    for (const Experiment& experiment : all_experiments)
        if (!large || experiment.suits_a_large_case)
            if (std::string cause = experiment.run(q); !cause.empty()) return cause;
    return "";
}

// It must fit one screen. So a cause takes the place of a crash's long report, unless SAN=1 asked
// for that, and leaves room for one warning only.
inline void print_explained(const Inquiry& q, const std::string& cause) {
    Result result = q.failure.result;
    std::string& errors = result.run.errors;
    if (!cause.empty() && !relaxed_limits())
        errors.erase(std::min(report_start(errors), errors.size()));
    print_failure(result, relaxed_limits() ? 25 : 4);
    if (!cause.empty()) std::printf("\nWhere to look:\n");
    print_sentences(cause);

    if (q.is_command() || q.verdict() == Verdict::faulty_case) return;
    std::vector<Finding> warnings = likely_bugs(q.program.diagnostics, q.subject.source);
    warnings.resize(std::min<std::size_t>(warnings.size(), cause.empty() ? 3 : 1));
    if (!warnings.empty())
        std::printf("\nThe compiler warns of this. It may have nothing to do with the failure:\n");
    for (const Finding& warning : warnings) print_sentences(quoted(warning, q.subject.source));
}

} // namespace judge
