// Looks for the causes of failures, the surest first, and prints them.
#pragma once

#include "../languages/building.hpp"
#include "growth.hpp"
#include "mistakes.hpp"
#include "warnings.hpp"

namespace judge {

// One failure of each verdict, and what all of them have in common.
struct Failures {
    std::map<Verdict, Outcome> easiest;
    std::map<Verdict, int> counts;
    bool only_on_thue_morse = true;

    // A small input is the easiest to read. A large one is of most use if it can be made smaller.
    void add(const Outcome& failure) {
        const auto effort = [](const Outcome& one) {
            return std::pair(!is_tiny(one) && !one.test.is_generated(), one.input.size());
        };
        const Verdict verdict = failure.result.verdict;
        if (++counts[verdict] == 1 || effort(failure) < effort(easiest.at(verdict)))
            easiest.insert_or_assign(verdict, failure);
        only_on_thue_morse = only_on_thue_morse && verdict == Verdict::WA &&
                             starts_with(failure.test.recipe.name, "thue-morse");
    }
};

class Explanation {
public:
    Explanation(const Submission& submission, const Failures& failures)
        : subject_(submission.subject), program_(submission.program) {
        const Waiting waiting("Looking for the cause");
        std::vector<const Outcome*> unexplained;
        for (const auto& [verdict, failure] : failures.easiest)
            if (verdict != Verdict::faulty_case && !add(note_on(subject_, failure)))
                unexplained.push_back(&failure);
        if (subject_.is_ours() || unexplained.empty()) return;

        for (const Outcome* failure : unexplained) {
            if (!add(faulty_line(*failure))) add(notes::on_tiny_input(subject_, *failure));
            add(growth(*failure));
            if (failure->result.verdict == Verdict::WA && format_of(subject_.choice))
                mistakes_ = Diagnosis(subject_.choice).of(answers_of(subject_.who));
        }
        if (!mistakes_.empty()) add(describe_mistakes(mistakes_));
        if (mistakes_.empty() && add(leftover_line_end(*unexplained[0]))) return;
        for (const Outcome* failure : unexplained) add(notes::on_format(subject_, *failure));
        if (failures.only_on_thue_morse && mistakes_.empty())
            add("It fails only on Thue-Morse words. Those differ, but have the same hash modulo "
                "2^64 with any base.\n"
                "If you use such a hash, take it modulo a large prime, or use KMP.\n" +
                where_to_read("tests/wrong/hash-modulo-2-64.cpp"));
        else if (!has_line_ && mistakes_.empty())
            add_warnings();
    }

    bool found_a_cause() const { return !causes_.empty(); }
    bool trace_can_help() const { return causes_.empty() || shows_in_a_trace(mistakes_); }

    // Without the long report that a sentence now stands for, unless SAN=1 asked for it.
    Outcome shortened(Outcome failure) const {
        std::string& errors = failure.result.run.errors;
        if (has_line_ && !relaxed_limits())
            errors.erase(std::min(report_start(errors), errors.size()));
        return failure;
    }

    void print() const {
        if (found_a_cause()) std::printf("\nWhere to look:\n");
        for (const std::string& cause : causes_) print_block(cause);
    }

private:
    bool add(const std::string& cause) {
        if (!cause.empty() && !std::count(causes_.begin(), causes_.end(), cause))
            causes_.push_back(cause);
        return !cause.empty();
    }

    std::string faulty_line(const Outcome& failure) {
        if (subject_.source.empty()) return "";
        const Language language = language_of(subject_.source);
        const bool reports_itself = language == Language::java || language == Language::python;
        const Run run = reports_itself ? failure.result.run : run_with_checks(failure);
        if (run.succeeded() || report_start(run.errors) == std::string::npos) return "";
        const std::string report = run.errors.substr(report_start(run.errors));
        // For a missing return, the compiler's warning has the better line.
        if (contains(report, "end of a value-returning")) return "";
        const Finding finding =
            language == Language::java     ? finding_in_java(report, program_.name_in_traces)
            : language == Language::python ? finding_in_python(report, subject_.source)
                                           : finding_in_c(report, subject_.source);
        if (finding.sentence.empty() || finding.line == 0) return "";
        has_line_ = true;
        return quoted(finding, subject_.source);
    }

    // With the sanitizers and the library's checks. Where those are missing, it goes without.
    Run run_with_checks(const Outcome& failure) {
        const Verdict verdict = failure.result.verdict;
        const bool over_a_limit = verdict == Verdict::TLE || verdict == Verdict::MLE;
        if (verdict == Verdict::PE || (over_a_limit && !is_tiny(failure))) return {};
        if (!checked_) checked_ = build_with_checks();
        if (checked_->command.empty()) return {};
        checked_->limits = {over_a_limit ? 1.0 : 10.0, 2L << 20};
        checked_->limits.in_empty_folder = true;
        return judge_text(*checked_, failure.input, failure.expected).run;
    }

    Contestant build_with_checks() const try {
        const std::string sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";
        if (!has_sanitizers(sanitizers, checked_folder_ / "program")) return {};
        return build({subject_.choice, subject_.source, checked_folder_},
                     sanitizers + " -O0 -g1 -D_GLIBCXX_DEBUG "
                                  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE")
            .who;
    } catch (const CompileError&) {
        return {};
    }

    std::string growth(const Outcome& failure) const {
        if (failure.result.verdict != Verdict::TLE || !failure.test.is_generated() ||
            is_tiny(failure))
            return "";
        return describe_growth(time_smaller_cases(subject_.who, failure.test),
                               subject_.who.limits.seconds,
                               advice_on_speed(subject_.source, setting("PYTHON")));
    }

    // It is the cause only if the case passes once each read of a line skips whitespace first.
    std::string leftover_line_end(const Outcome& failure) const try {
        if (subject_.source.empty()) return "";
        const char* const repairs[][2] = {{"getline(cin", "getline(cin >> std::ws"},
                                          {"getline(std::cin", "getline(std::cin >> std::ws"},
                                          {"cin.getline(", "cin.operator>>(std::ws).getline("},
                                          {"fgets(", "(scanf(\" \"), fgets)("},
                                          {".nextLine(", ".skip(\"\\\\s*\").nextLine("}};
        const std::string text = read_file(subject_.source);
        std::string repaired = text;
        for (const auto& [old, by] : repairs) repaired = replaced(repaired, old, by);
        const std::string first = failure.input.substr(0, failure.input.find('\n'));
        if (repaired == text || first.find_first_not_of("0123456789 \r") != std::string::npos)
            return "";
        const Scratch folder;
        const fs::path copy = folder.write("copy" / fs::path(subject_.source).filename(), repaired);
        const Program program = build({subject_.choice, subject_.source, folder, copy});
        if (!judge_text(program.who, failure.input, failure.expected).accepted()) return "";
        return "A number is read, and then a line. That line is only the empty rest of the "
               "number's "
               "line.\nWhen the line end is skipped first, this case passes.\n" +
               where_to_read("tests/wrong/cin-then-getline.cpp");
    } catch (const CompileError&) {
        return "";
    }

    void add_warnings() {
        if (subject_.source.empty()) return;
        for (Finding warning : likely_bugs(program_.diagnostics, subject_.source)) {
            warning.sentence.insert(0, "warning: ");
            add(quoted(warning, subject_.source));
        }
    }

    const Subject& subject_;
    const Program& program_;
    Scratch checked_folder_;
    std::optional<Contestant> checked_; // built when it is first needed; no command if it cannot be
    std::vector<std::string> causes_;
    std::set<std::string> mistakes_;
    bool has_line_ = false;
};

inline void print_next(const std::string& what, const std::string& command) {
    std::printf("\nNext, %s:\n    %s\n", what.c_str(), command.c_str());
}

} // namespace judge
