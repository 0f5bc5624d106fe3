// Runs each test of a doctest program in a process of its own, under limits. The library may be
// broken on purpose, so a test that hangs or crashes is a failure like any other.
#pragma once

#include "../report.hpp"
#include "../system/parallel.hpp"

namespace judge {

class UnitTests {
public:
    // `noun` is what the report calls one test.
    UnitTests(const Settings& settings, const Command& programs, std::string noun, Limits limits)
        : who_{settings.launcher(), {}, std::move(limits)}, noun_(std::move(noun)) {
        for (const std::string& program : programs) {
            const Result listing = run({program, "--list-test-cases"});
            const Command names = names_in(listing);
            for (std::size_t i = 0; i < names.size(); ++i) {
                const std::string number = std::to_string(i + 1);
                tests_.push_back(
                    {names[i], {program, "--minimal", "--first=" + number, "--last=" + number}});
            }
            if (listing.accepted() && !names.empty())
                skipped_ += names_in(run({program, "--list-test-cases", "--no-skip"})).size() -
                            names.size();
            else
                tests_.push_back({"the list of the tests",
                                  {},
                                  Result{Reason::crash, listing.run, "it could not be read"}});
        }
    }

    void add_jobs(Jobs& jobs) {
        for (Test& test : tests_)
            jobs.emplace_back([this, &test] {
                if (test.result || hung_ >= most_that_hang) return;
                test.result = run(test.command);
                hung_ += test.result->verdict() == Verdict::TLE;
            });
    }

    // Names each test that failed, and shows what the first ones printed. A test that left out any
    // part of its work says "Skipped", and does not count as passed.
    Tally report(int most_shown, std::size_t most_lines) const {
        Tally tally;
        std::size_t skipped = skipped_, left = 0;
        for (const auto& [name, command, result] : tests_) {
            if (!result) {
                ++left;
            } else if (!result->accepted()) {
                tally.add(false);
                std::printf("%s %s \"%s\": %s\n", colored(result->verdict(), 3).c_str(),
                            noun_.c_str(), name.c_str(), result->description().c_str());
                if (tally.failed <= most_shown)
                    print_block(result->run.output + result->run.errors, most_lines);
            } else if (contains(result->run.output, "MESSAGE: Skipped")) {
                ++skipped;
                std::printf("Skipped%s\n",
                            between(result->run.output, "MESSAGE: Skipped", "\n").c_str());
            } else {
                tally.add(true);
            }
        }
        if (left > 0)
            std::printf("%s did not end, so we did not run the last %zu.\n",
                        counted(hung_, noun_).c_str(), left);
        const bool good = tally.failed == 0;
        std::printf("%s %s%s\n", good_or_bad(good, good ? "ok " : "BAD").c_str(),
                    counted(tally.cases(), noun_).c_str(),
                    skipped > 0 ? (", and " + std::to_string(skipped) + " skipped").c_str() : "");
        return tally;
    }

private:
    static const std::size_t most_that_hang = 4; // more would only make the user wait

    struct Test {
        std::string name;
        Command command;
        std::optional<Result> result = {};
    };

    static Command names_in(const Result& listing) {
        return split(between(listing.run.output, "===\n", "==="), '\n');
    }

    Result run(const Command& command) const {
        const Run run = launch(who_.launcher, command + Command{"--no-colors", "--no-intro"},
                               "/dev/null", who_.limits);
        if (const std::optional<Result> broken = breakdown(run, who_)) return *broken;
        return run.succeeded() ? Result{Reason::none, run}
                               : Result{Reason::other_output, run, "a check failed"};
    }

    Contestant who_;
    std::string noun_;
    std::vector<Test> tests_;
    std::size_t skipped_ = 0; // by doctest itself
    std::atomic<std::size_t> hung_ = 0;
};

} // namespace judge
