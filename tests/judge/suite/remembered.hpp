// The generated cases take most of the time of make test. Once they have passed, they do not run
// again until the program, the runner or the limits change.
#pragma once

#include "../report.hpp"
#include "../system/cache.hpp"

namespace judge {

class Remembered {
public:
    // The runner holds the cases. Only the headers of tests/wrong are read while it runs.
    explicit Remembered(const Settings& settings) : cache_(settings) {
        Inputs runner = {"", {settings.build / "tools/suite", settings.launcher()}};
        for (const Wrong& wrong : wrong_solutions())
            runner.files.push_back(in_project(wrong.source));
        runner_ = runner.key();
    }

    // The count of the subject's generated cases, with their worst time and memory. `judge` runs
    // them, unless they have passed before.
    Tally tally_of(const Subject& subject, const std::function<Tally()>& judge) const {
        const std::optional<std::string> key = key_of(subject);
        Tally tally;
        std::istringstream kept(key ? cache_.read(*key).value_or("") : "");
        if (kept >> tally.passed >> tally.seconds >> tally.kilobytes) {
            tally.remembered = tally.passed;
            return tally;
        }
        tally = judge();
        if (key && tally.failed == 0 && key_of(subject) == key)
            cache_.write(*key, std::to_string(tally.passed) + ' ' + std::to_string(tally.seconds) +
                                   ' ' + std::to_string(tally.kilobytes) + '\n');
        return tally;
    }

private:
    std::optional<std::string> key_of(const Subject& subject) const {
        if (!runner_) return std::nullopt;
        const Contestant& who = subject.who;
        const Choice& choice = subject.choice;
        std::ostringstream rules;
        rules << *runner_ << ' ' << choice.solution.name << ' ' << choice.target.id << ' '
              << choice.solution.is_edition() << subject.is_ours() << int(who.compare) << ' '
              << who.limits.seconds << ' ' << who.limits.kilobytes;
        const Command programs = who.command + subject.second_build;
        return Inputs{rules.str(), {programs.begin(), programs.end()}}.key();
    }

    Cache cache_;
    std::optional<std::string> runner_;
};

} // namespace judge
