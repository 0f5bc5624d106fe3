// Looks for the cause of one failure, and prints the failure with it.
#pragma once

#include "crash.hpp"
#include "experiments.hpp"
#include "limits.hpp"
#include "mistakes.hpp"
#include "warnings.hpp"

namespace judge {

struct Experiment {
    Found (*run)(const Inquiry&);
    bool suits_a_large_case = false; // one that broke a limit, where less input is always faster
};

// The first one that speaks is shown. A fault in reading comes first, since it also makes right
// lines crash. A known mistake gives all the answers, so it comes before a finding of the checks.
const Experiment all_experiments[] = {{experiments::saved_plainly},
                                      {experiments::reads_a_file},
                                      {experiments::without_the_last_line_end},
                                      {experiments::with_letters_for_spaces},
                                      {experiments::skipping_the_line_end},
                                      {experiments::each_case_alone},
                                      {experiments::like_a_known_mistake},
                                      {experiments::where_it_stops, true},
                                      {experiments::printed_nothing},
                                      {experiments::without_other_text},
                                      {experiments::with_small_numbers},
                                      {experiments::on_thue_morse_words},
                                      {experiments::memory_on_a_tiny_input}};

inline Found first_cause(const Inquiry& q) {
    const bool large = q.failure.result.broke_a_limit() && !is_tiny(q.failure.file);
    for (const Experiment& experiment : all_experiments)
        if (!large || experiment.suits_a_large_case)
            if (Found cause = experiment.run(q)) return cause;
    return {};
}

// A second one only adds a line to a first that has none.
inline std::vector<Cause> causes_of(const Inquiry& q) {
    if (q.subject.is_ours() || q.verdict() == Verdict::faulty_case) return {};
    const Waiting waiting("Looking for the cause");
    std::vector<Cause> causes;
    const auto add = [&](const Found& found) {
        if (found) causes.push_back(*found);
        return found.has_value();
    };
    if (add(experiments::run_again(q)))
        add(experiments::where_it_stops(q));
    else if (!add(first_cause(q)) || causes[0].place.line == 0)
        add(experiments::stopped_at_work(q));
    return causes;
}

inline void print_causes(const Inquiry& q, const std::vector<Cause>& causes) {
    if (!causes.empty()) std::printf("\nWhere to look:\n");
    for (const Cause& cause : causes) {
        print_sentences(
            trimmed(cause.seen + (ends_with(cause.seen, "\n") ? "" : " ") + cause.advice));
        if (cause.place.line != 0) print_sentences(quoted(cause.place, q.subject.source));
    }
}

// What the format knows of the judge. It is no cause, and so it hides none.
inline void print_remark(const Inquiry& q) {
    if (q.subject.is_ours() || !q.format() || !q.format()->remark) return;
    const std::string remark = q.format()->remark(q.failure.file.input, q.output());
    if (!remark.empty()) std::printf("\n"), print_field("Note:", remark);
}

inline void print_warnings(const Inquiry& q, std::size_t most) {
    if (q.is_command() || q.verdict() == Verdict::faulty_case) return;
    std::vector<Finding> warnings = likely_bugs(q.program.diagnostics, q.subject.source);
    warnings.resize(std::min(warnings.size(), most));
    if (!warnings.empty())
        std::printf("\nThe compiler warns of this. It may have nothing to do with the failure:\n");
    for (const Finding& warning : warnings) print_sentences(quoted(warning, q.subject.source));
}

// Nothing if the case has no short search to show. make drops spaces at the start of a value, so
// such a value goes before the command.
inline void print_trace_command(const Inquiry& q) {
    const gen::File& file = q.failure.file;
    if (file.cases.size() != 1 || !q.format()->has_pattern() || !q.format()->traced) return;
    const gen::Case search = q.format()->traced(file.cases[0]);
    if (search.text.empty() || search.pattern.empty() ||
        search.text.size() + search.pattern.size() > 200)
        return;
    const std::string values =
        "TEXT=" + shell_word(search.text) + " PATTERN=" + shell_word(search.pattern);
    const bool leading_space = search.text[0] == ' ' || search.pattern[0] == ' ';
    std::printf("\nTo watch KMP on this input%s:\n    %s%s\n",
                contains(file.input, search.pattern) ? "" : ", with letters for the numbers",
                (leading_space ? values + " make trace" : "make trace " + values).c_str(),
                q.subject.settings.same_tools().c_str());
}

// It must fit one screen. So a cause takes the place of a crash's long report, unless SAN=1 asked
// for that, and leaves room for one warning only.
inline void explain(const Inquiry& q, const std::string& title) {
    const std::vector<Cause> causes = causes_of(q);
    const Settings& settings = q.subject.settings;
    Outcome shown = q.failure;
    std::string& errors = shown.result.run.errors;
    if (!causes.empty() && !settings.relaxed)
        errors.erase(std::min(report_start(errors), errors.size()));

    std::printf("\n%s on %s:\n", colored(q.verdict()).c_str(), title.c_str());
    print_failure(settings, shown);
    print_causes(q, causes);
    print_remark(q);
    print_warnings(q, causes.empty() ? 3 : 1);
    if (q.verdict() == Verdict::WA && (causes.empty() || shows_in_a_trace(causes[0])))
        print_trace_command(q);
}

} // namespace judge
