// Looks for the cause of one failure, and prints the failure with it.
#pragma once

#include "crash.hpp"
#include "experiments.hpp"
#include "files.hpp"
#include "limits.hpp"
#include "mistakes.hpp"
#include "near_misses.hpp"
#include "warnings.hpp"

namespace judge {

// One that compares outputs with the answer by itself cannot serve where a checker decides. Most
// cannot serve a large input that broke a limit, since less input is always faster.
enum class Trait { none, compares_outputs, suits_a_large_case };

struct Experiment {
    Found (*run)(const Inquiry&);
    Trait trait = Trait::none;
};

// The first one that speaks is shown. A fault in reading comes first, since it also makes right
// lines crash. A known mistake gives all the answers, so it comes before a finding of the checks.
const Experiment all_experiments[] = {{experiments::saved_plainly},
                                      {experiments::uses_files},
                                      {experiments::with_streams_in_step},
                                      {experiments::without_the_last_line_end},
                                      {experiments::with_letters_for_spaces},
                                      {experiments::skipping_the_line_end},
                                      {experiments::each_case_alone},
                                      {experiments::like_a_known_mistake, Trait::compares_outputs},
                                      {experiments::where_it_stops, Trait::suits_a_large_case},
                                      {experiments::printed_nothing},
                                      {experiments::without_other_text, Trait::compares_outputs},
                                      {experiments::with_small_numbers},
                                      {experiments::on_thue_morse_words},
                                      {experiments::near_the_answer, Trait::compares_outputs},
                                      {experiments::memory_on_a_tiny_input}};

inline Found first_cause(const Inquiry& q) {
    const bool large = q.failure.result.broke_a_limit() && !is_tiny(q.failure.file);
    for (const auto& [run, trait] : all_experiments) {
        if (large && trait != Trait::suits_a_large_case) continue;
        if (q.has_a_checker() && trait == Trait::compares_outputs) continue;
        if (Found cause = run(q)) return cause;
    }
    return {};
}

// A known mistake explains a wrong answer in full. The line of its endless loop adds little, and in
// C and C++ it would cost a second build.
inline bool needs_a_line(const Inquiry& q, const Cause& cause) {
    if (!cause.is_a_known_mistake) return cause.place.line == 0;
    return q.verdict() != Verdict::WA && !(q.verdict() == Verdict::TLE && q.is_c_or_cpp());
}

// A second one only adds a line to the first.
inline std::vector<Cause> causes_of(const Inquiry& q) {
    if (q.subject.is_ours() || q.verdict() == Verdict::faulty_case) return {};
    const Waiting waiting("Looking for the cause");
    std::vector<Cause> causes;
    const auto add = [&](const Found& found) {
        if (found) causes.push_back(*found);
        return found.has_value();
    };
    if (!add(experiments::run_again(q))) add(first_cause(q));
    if (!causes.empty() && !needs_a_line(q, causes[0])) return causes;
    if (causes.empty() || !add(experiments::where_it_stops(q)))
        add(experiments::stopped_at_work(q));
    return causes;
}

// As a debugger shows them.
inline void print_calls(const Finding& place, const std::string& source) {
    const auto shown = [&](int line) {
        return source + ':' + std::to_string(line) + ":  " + source_line(source, line);
    };
    if (place.sentence.empty())
        print_block(shown(place.line));
    else
        print_sentences(quoted(place, source));
    for (std::size_t i = 0; i < std::min<std::size_t>(place.callers.size(), 3); ++i)
        print_block("called from " + shown(place.callers[i]));
}

inline void print_causes(const Inquiry& q, const std::vector<Cause>& causes) {
    if (!causes.empty()) std::printf("\nWhere to look:\n");
    for (const Cause& cause : causes) {
        const bool has_a_line = cause.place.line != 0,
                   advice_last = has_a_line && cause.place.sentence.empty();
        const std::string start = ends_with(cause.seen, "\n") ? cause.seen : cause.seen + ' ';
        print_sentences(trimmed(advice_last ? start : start + cause.advice));
        if (has_a_line) print_calls(cause.place, q.subject.source);
        if (advice_last) print_sentences(cause.advice);
    }
}

// What the format knows of the judge. It is no cause, and so it hides none. It says that the judge
// may accept the file, so it must hold for each failure among all the usual cases.
inline void print_remark(const Inquiry& q) {
    if (q.subject.is_ours() || q.has_a_checker() || !q.format() || !q.format()->remark) return;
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
    std::printf(
        "\nTo watch KMP on this input%s:\n    %s%s\n",
        contains(file.input, search.pattern) ? "" : ", with letters for the numbers",
        (leading_space ? values + ' ' + make_command("trace") : make_command("trace ") + values)
            .c_str(),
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
    if (q.verdict() != Verdict::WA) return;
    if (causes.empty() || causes[0].is_worth_a_trace) print_trace_command(q);
    if (!q.subject.has_problem() && !q.has_a_checker())
        std::printf(
            "\nIf several answers are right, name a program that checks them: CHECKER=file\n");
}

} // namespace judge
