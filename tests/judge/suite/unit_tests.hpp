// Runs each unit test in a process of its own, under limits. The library may be broken on purpose,
// so a test that hangs or crashes is a failure like any other.
#pragma once

#include "../report.hpp"
#include "../system/parallel.hpp"

namespace judge {

class UnitTests {
public:
    explicit UnitTests(const Settings& settings)
        : who_{settings.launcher(),
               {settings.programs / "unit-tests", "--no-colors", "--no-intro"},
               {settings.relaxed ? 100.0 : 5.0, 2L << 20, 1 << 20}} {
        const Result listing = run({"--list-test-cases"});
        for (const std::string& name : split(between(listing.run.output, "===\n", "==="), '\n'))
            tests_.push_back({name});
        if (!listing.accepted() || tests_.empty())
            tests_ = {{"the list of the tests",
                       Result{Reason::crash, listing.run, "it could not be read"}}};
    }

    void add_jobs(Jobs& jobs) {
        for (std::size_t i = 0; i < tests_.size() && !tests_[i].result; ++i)
            jobs.emplace_back([this, i] {
                if (hung_ >= most_that_hang) return;
                const std::string number = std::to_string(i + 1);
                const Result result = run({"--minimal", "--first=" + number, "--last=" + number});
                hung_ += result.verdict() == Verdict::TLE;
                tests_[i].result = result;
            });
    }

    // Names each test that failed, and shows what the first one printed.
    Tally report() const {
        Tally tally;
        for (const auto& [name, result] : tests_) {
            if (!result) continue;
            tally.add(result->accepted());
            if (result->accepted()) continue;
            std::printf("%s unit test \"%s\": %s\n", colored(result->verdict(), 3).c_str(),
                        name.c_str(), result->description().c_str());
            if (tally.failed == 1) print_block(result->run.output + result->run.errors, 25);
        }
        if (const std::size_t left = tests_.size() - tally.cases(); left > 0)
            std::printf("%s did not end, so we did not run the last %zu.\n",
                        counted(hung_, "unit test").c_str(), left);
        const bool good = tally.failed == 0;
        std::printf("%s %s\n", good_or_bad(good, good ? "ok " : "BAD").c_str(),
                    counted(tally.cases(), "unit test").c_str());
        return tally;
    }

private:
    static const std::size_t most_that_hang = 4; // more would only make the user wait

    struct Test {
        std::string name;
        std::optional<Result> result = {};
    };

    Result run(const Command& arguments) const {
        const Run run = launch(who_.launcher, who_.command + arguments, "/dev/null", who_.limits);
        if (const std::optional<Result> broken = breakdown(run, who_)) return *broken;
        return run.succeeded() ? Result{Reason::none, run}
                               : Result{Reason::other_output, run, "a check failed"};
    }

    Contestant who_;
    std::vector<Test> tests_;
    std::atomic<std::size_t> hung_ = 0;
};

} // namespace judge
