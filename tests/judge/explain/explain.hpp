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
const Experiment all_experiments[] = {
    {experiments::saved_plainly},           {experiments::reads_a_file},
    {experiments::with_streams_in_step},    {experiments::without_the_last_line_end},
    {experiments::with_letters_for_spaces}, {experiments::skipping_the_line_end},
    {experiments::each_case_alone},         {experiments::like_a_known_mistake},
    {experiments::where_it_stops, true},    {experiments::printed_nothing},
    {experiments::without_other_text},      {experiments::with_small_numbers},
    {experiments::on_thue_morse_words},     {experiments::memory_on_a_tiny_input}};

inline Found first_cause(const Inquiry& q) {
    const bool large = q.failure.result.broke_a_limit() && !is_tiny(q.failure.file);
    for (const Experiment& experiment : all_experiments)
        if (!large || experiment.suits_a_large_case)
            if (Found cause = experiment.run(q)) return cause;
    return {};
}

// A second one only adds a line to a first that has none. A known mistake needs none, since it
// gives all the answers.
inline std::vector<Cause> causes_of(const Inquiry& q) {
    if (q.subject.is_ours() || q.verdict() == Verdict::faulty_case) return {};
    const Waiting waiting("Looking for the cause");
    std::vector<Cause> causes;
    const auto add = [&](const Found& found) {
        if (found) causes.push_back(*found);
        return found.has_value();
    };
    if (!add(experiments::run_again(q))) add(first_cause(q));
    if (!causes.empty() && (causes[0].place.line != 0 || !causes[0].mistake.empty())) return causes;
    if (causes.empty() || !add(experiments::where_it_stops(q)))
        add(experiments::stopped_at_work(q));
    return causes;
}

// As a debugger shows them.
inline void print_calls(const Finding& place, const std::string& source) {
    const auto shown = [&](int line) {
        return source + ':' + std::to_string(line) + ":  " + source_line(source, line);
    };
    print_block(shown(place.line));
    for (std::size_t i = 0; i < std::min<std::size_t>(place.callers.size(), 3); ++i)
        print_block("called from " + shown(place.callers[i]));
}

inline void print_causes(const Inquiry& q, const std::vector<Cause>& causes) {
    if (!causes.empty()) std::printf("\nWhere to look:\n");
    for (const auto& [seen, advice, place, mistake] : causes) {
        if (place.line != 0 && place.sentence.empty()) {
            print_sentences(seen);
            print_calls(place, q.subject.source);
            print_sentences(advice);
            continue;
        }
        const std::string start = ends_with(seen, "\n") ? seen : seen + ' ';
        print_sentences(trimmed(start + advice));
        if (place.line != 0) print_sentences(quoted(place, q.subject.source));
    }
}

// What the format knows of the judge. It is no cause, and so it hides none. It says that the judge
// may accept the file, so it must hold for each failure among all the usual cases.
inline void print_remark(const Inquiry& q) {
    if (q.subject.is_ours() || !q.format() || !q.format()->remark) return;
    const auto remark_on = [&](const Outcome& one) {
        return one.result.verdict() == Verdict::WA
                   ? q.format()->remark(one.file.input, one.result.run.output)
                   : "";
    };
    bool holds = !remark_on(q.failure).empty();
    if (holds)
        judge_cases(q.subject, only_sendable(stored_and_generated(q.subject.choice)),
                    [&](const Outcome& one) {
                        return holds = one.result.accepted() || !remark_on(one).empty();
                    });
    if (holds) std::printf("\n"), print_field("Note:", remark_on(q.failure));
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
