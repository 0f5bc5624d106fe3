// Verdicts, and the limits that they come from.
#include "../../judge/report.hpp"
#include "../support/shell.hpp"

namespace {

Contestant misbehaving(const std::string& how, double seconds = 5) {
    return {settings.launcher(), {tool("misbehave"), how}, {seconds, 32768}, Compare::exact};
}

Result behave(const std::string& how, double seconds = 5) {
    return judge_input(misbehaving(how, seconds), "/dev/null", "ok\n");
}

} // namespace

TEST_CASE("runner: programs that never end") {
    CHECK(behave("loop", 0.05).verdict() == Verdict::TLE);
    CHECK(behave("sleep", 0.01).verdict() == Verdict::TLE);
    CHECK(behave("flood-stderr", 0.05).verdict() == Verdict::TLE);
    CHECK(behave("flood").verdict() == Verdict::OLE);
    CHECK(behave("allocate").verdict() == Verdict::MLE);
    CHECK(behave("allocate-at-once").verdict() == Verdict::MLE);
    const Verdict recursing = behave("endless-recursion").verdict();
    CHECK((recursing == Verdict::MLE || recursing == Verdict::RE));
}

#ifdef __linux__
TEST_CASE("runner: the limits cover a command's children, and only a sleeper is called asleep") {
    const auto under_a_shell = [](const std::string& how, double seconds) {
        Contestant who = misbehaving(how, seconds);
        who.command = {"sh", "-c", who.command[0] + ' ' + how + "; true"};
        return judge_input(who, "/dev/null", "ok\n");
    };
    const Result busy = under_a_shell("loop", 0.3);
    CHECK(busy.verdict() == Verdict::TLE);
    CHECK(busy.run.seconds >= 0.3);
    CHECK(busy.reason != Reason::asleep);
    CHECK(under_a_shell("sleep", 0.01).reason == Reason::asleep);
    CHECK(under_a_shell("allocate", 5).verdict() == Verdict::MLE);
}

TEST_CASE("runner: a program that waits for a processor gets no TLE") {
    CHECK(behave("at-the-ticks", 0.2).verdict() == Verdict::AC); // as a busy machine may run it
    const Command on_one_core = {"taskset", "-c", std::to_string(sched_getcpu())};
    const Child rival(on_one_core + misbehaving("loop").command, "/dev/null", "/dev/null");
    Contestant who = misbehaving("half-a-second", 0.6);
    who.command = on_one_core + Command{"nice", "-n", "8"} + who.command; // it gets a seventh
    try {
        CHECK(judge_input(who, "/dev/null", "ok\n").verdict() == Verdict::AC);
    } catch (const std::runtime_error& error) {
        CHECK(contains(error.what(), "no verdict"));
    }
}
#endif

TEST_CASE("runner: time in which the runner stood still does not count") {
    // The command stops its parent as Ctrl-Z would, for longer than a sleeper may take.
    Contestant who = misbehaving("", 0.1);
    who.command = {"sh", "-c",
                   "kill -STOP $PPID; sleep 1.3; kill -CONT $PPID; sleep 0.05; echo ok"};
    CHECK(judge_input(who, "/dev/null", "ok\n").verdict() == Verdict::AC);
}

TEST_CASE("runner: the judge's stack, unread input and debug text are no failures") {
    CHECK(behave("deep-recursion").verdict() == Verdict::AC);
    const Result large = behave("large-frame");
    CHECK(large.verdict() == Verdict::AC);
    CHECK(large.run.kilobytes >= 20 << 10);
    CHECK(judge_input(misbehaving("nothing"), "/dev/zero", "ok\n").verdict() == Verdict::AC);
    const Result noisy = behave("debug");
    CHECK(noisy.verdict() == Verdict::AC);
    CHECK(contains(noisy.run.errors, " 999\n"));
    CHECK(noisy.run.errors.size() < 70000);
}

TEST_CASE("runner: it stops after a TLE, and when a tiny input breaks any limit") {
    const Scratch data;
    const TestCase one = {{data.write("1.in", "a\n"), data.write("1.out", "ok\n")}};
    int taken = 0;
    const auto runs_all = [&](const std::string& how) {
        taken = 0;
        return judge_cases({settings, choose("cses-1753"), misbehaving(how, 0.05), how},
                           Cases(5, one), [&](const Outcome&) { return ++taken > 0; });
    };
    for (const char* how : {"loop", "allocate", "flood"}) {
        CHECK_FALSE(runs_all(how));
        CHECK(taken == 1);
    }
    CHECK(runs_all("abort"));
    CHECK(taken == 5);
}

TEST_CASE("runner: a case fails if the second build fails it") {
    Subject subject = {settings, choose("cses-1753"), misbehaving("nothing"), "two builds"};
    subject.second_build = misbehaving("debug").command;
    CHECK(judge_each_build(subject, "/dev/null", "ok\n").accepted());
    subject.second_build = misbehaving("abort").command;
    const Result result = judge_each_build(subject, "/dev/null", "ok\n");
    CHECK(result.verdict() == Verdict::RE);
    CHECK(contains(result.details, "in the build "));
}

TEST_CASE("runner: a crash shows its signal and standard error") {
    const Result crash = behave("abort");
    CHECK(crash.verdict() == Verdict::RE);
    CHECK(starts_with(crash.details, "signal 6"));
    CHECK(crash.run.errors == "last words\n");
    CHECK(behave("refuse").verdict() == Verdict::RE);
}

TEST_CASE("runner: peak memory is the program's own") {
    const std::string ballast(100 << 20, 'x');
    CHECK(behave("nothing").run.kilobytes < static_cast<long>(ballast.size() / 1024 / 10));
}

#ifdef __linux__ // elsewhere the killed child may not be reaped yet, and a daemon gets away
TEST_CASE("runner: no child is left behind") {
    for (const char* how : {"child", "daemon"}) {
        const Result result = behave(how);
        CHECK(result.verdict() == Verdict::AC);
        CHECK(kill(std::stoi(result.run.errors), 0) == -1);
    }
}
#endif

TEST_CASE("runner: a refusal needs status 1, the right line and the answers due") {
    CHECK(judge_input(misbehaving("refuse"), "/dev/null", "ok\n", "line 2: why").verdict() ==
          Verdict::AC);
    CHECK(judge_input(misbehaving("refuse"), "/dev/null", "ok\n", "line 3: why").verdict() ==
          Verdict::WA);
    CHECK(judge_input(misbehaving("refuse"), "/dev/null", "more\n", "line 2: why").verdict() ==
          Verdict::WA);
    CHECK(judge_input(misbehaving("nothing"), "/dev/null", "ok\n", "line 2: why").verdict() ==
          Verdict::WA);
}

TEST_CASE("catalog: a judge's problem has its own limits, and a wrong name lists the right ones") {
    CHECK(choose("prefix-periodicity").target.limits() == "3 s, 30000 KB");
    CHECK(choose("hdu-1358").solution.name == "prefix-periodicity");
    CHECK(choose("hdu-1358").target.limits() == "1 s, 32 MB");
    CHECK(choose("uva-1328").target.limits() == "1 s*, 32 MB*");
    CHECK(choose("cses-1732").solution.compare == Compare::tokens);
    CHECK(contains(run({"env", "P=hdu", tool("solutions"), "check", "run"}).errors,
                   "integer-subarray, hdu-1711"));
    const Scratch scratch;
    CHECK_THROWS(read_solution("x", "x", scratch.write("x.cpp", "// Limits: 1 minute\n")));
    CHECK_THROWS(read_solution("x", "x", scratch.write("x.cpp", "// Compare: roughly\n")));
}
