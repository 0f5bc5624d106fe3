// What every experiment starts from: one failure, and ways to run the program again.
#pragma once

#include "../languages/program.hpp"
#include "../report.hpp"

namespace judge {

struct Inquiry {
    const Subject& subject;
    const Program& program;
    const Outcome& failure;
    bool only_on_thue_morse;

    const gen::Format* format() const { return format_of(subject.choice); }
    Verdict verdict() const { return failure.result.verdict; }
    const std::string& output() const { return failure.result.run.output; }
    bool is_command() const { return subject.source.empty(); }

    // After a TLE, a run that is only just in time could be luck.
    bool passes(const gen::File& file) const {
        Contestant who = subject.who;
        if (verdict() == Verdict::TLE) who.limits.seconds /= 4;
        return !file.input.empty() && judge_file(who, file).accepted();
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

    bool always_prints_the_same() const {
        return on_every_sample([&](const gen::File& sample) {
            return judge_file(subject.who, sample).run.output == output();
        });
    }
};

inline std::string where_to_read(const std::string& source) {
    return "See " + source + ", and " + header_field(source, "See") + '.';
}

} // namespace judge
