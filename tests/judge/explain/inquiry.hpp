// What every experiment starts from: one failure, and ways to run the program again. And what it
// gives: a cause.
#pragma once

#include "../languages/submission.hpp"
#include "../stress/smallest.hpp"

#include <utility>

namespace judge {

struct Finding {
    int line = 0; // of the learner's file, or 0 for none
    std::string sentence = {};
    std::vector<int> callers = {}; // the lines that led there, from the nearest on
};

// It says only what was seen. Several bugs can give one result, so the rest is advice.
struct Cause {
    std::string seen, advice = {};
    Finding place = {};
    bool is_a_known_mistake = false, is_worth_a_trace = false;
};

using Found = std::optional<Cause>;

struct Inquiry {
    const Subject& subject;
    const Program& program;
    const Outcome& failure;
    const Failures& all_failures;
    Scratch folder = {};
    mutable bool tried_the_checks = false;
    mutable std::optional<Contestant> checked = {};
    mutable std::optional<Run> reporting_run = {}; // see where_it_stops

    const gen::Format* format() const { return format_of(subject.choice); }
    Verdict verdict() const { return failure.result.verdict(); }
    const std::string& output() const { return failure.result.run.output; }
    bool is_command() const { return subject.source.empty(); }
    bool has_a_checker() const { return !subject.settings.checker.empty(); }
    Language language() const { return language_of(subject.source); }
    bool is_c_or_cpp() const { return language() == Language::c || language() == Language::cpp; }

    // After a TLE, a run that is only just in time could be luck. And each try that fails takes
    // all the time that it gets.
    Contestant for_a_try(Contestant who) const {
        if (verdict() == Verdict::TLE) who.limits.seconds = std::min(who.limits.seconds / 4, 1.0);
        who.checker = subject.who.checker;
        return who;
    }
    Result run(const gen::File& file, const Contestant& who) const {
        return judge_file(for_a_try(who), file);
    }
    bool passes(const gen::File& file) const {
        return !file.input.empty() && run(file, subject.who).accepted();
    }

    // C and C++ name a line only when built with the sanitizers and the library's checks. That
    // build is made once. Nothing if it cannot be made here.
    std::optional<Contestant> with_checks() const try {
        if (std::exchange(tried_the_checks, true)) return checked;
        const std::string flags =
            std::string(all_sanitizers) + " -O0 -g1 -D_GLIBCXX_DEBUG " + checks_of_libcxx;
        if (idle_with_sanitizers(subject.settings, all_sanitizers, folder))
            checked = build({subject.settings, subject.choice, subject.source, folder}, flags).who;
        return checked;
    } catch (const CompileError&) {
        return std::nullopt;
    }

    // Other small inputs, of one case each.
    std::vector<gen::File> samples() const {
        gen::Random random(usual_seed);
        std::vector<gen::File> files;
        while (format() && files.size() < 12)
            files.push_back(format()->file({gen::small_case(random, *format(), 8)}));
        return files;
    }

    template <class Test> bool on_every_sample(Test holds) const {
        const std::vector<gen::File> files = samples();
        return std::all_of(files.begin(), files.end(), holds);
    }

    // A change that breaks an input that passed has changed the task, and a pass would be luck.
    template <class Test> bool is_cured_by(Test passes_when_changed) const {
        return passes_when_changed(failure.file) && on_every_sample([&](const gen::File& sample) {
                   return passes_when_changed(sample) || !passes(sample);
               });
    }
};

inline std::string where_to_read(const std::string& source) {
    const std::string page = field_of(source, "See");
    return "See " + in_project(source).string() + ", and " +
           (contains(page, "/") ? in_project(page).string() : page) + '.';
}

} // namespace judge
