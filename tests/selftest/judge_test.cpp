// Verdicts, and the limits and comparisons that they come from.
#include "../judge/report.hpp"
#include "../unit/shell.hpp"

namespace {

std::string verdict(const std::string& expected, const std::string& actual,
                    Compare mode = Compare::exact) {
    const auto found = difference(expected, actual, mode);
    return !found ? "AC" : found->whitespace_only ? "PE" : "WA";
}

Contestant misbehaving(const std::string& how, double seconds = 5) {
    return {{build_folder() / "tools/misbehave", how}, {seconds, 32768}, Compare::exact};
}

Result behave(const std::string& how, double seconds = 5) {
    return judge_input(misbehaving(how, seconds), "/dev/null", "ok\n");
}

} // namespace

TEST_CASE("compare: exact apart from CRLF, unless the judge is looser") {
    CHECK(verdict("1 2\r\n", "1 2\n") == "AC");
    CHECK(verdict("1 2\n", "1 2\r\n") == "AC");
    for (const char* actual : {"1 2", "1 2 \n", "1\n2\n", "1 2\n\n", "1 2\r"}) {
        CHECK(verdict("1 2\n", actual) == "PE");
        CHECK(verdict("1 2\n", actual, Compare::tokens) == "AC");
    }
    for (const char* actual : {"", "1", "12\n", "1 3\n", "1 23\n", "1 2 3\n"})
        for (const Compare mode : {Compare::exact, Compare::lines, Compare::tokens})
            CHECK(verdict("1 2\n", actual, mode) == "WA");
    CHECK(verdict("[1, 2]\n", "[1,2]\n") == "PE");
    CHECK(verdict("1\n2\n", "1 \n2 ", Compare::lines) == "AC");
    CHECK(verdict("1\n2\n", "1 2\n", Compare::lines) == "PE");
}

TEST_CASE("compare: the first difference is shown, visibly and cut short") {
    CHECK(difference("a\nb c\n", "a\nb\tc\n", Compare::exact)->description ==
          "line 2, column 2\nexpected  \"b c\\n\"\nactual    \"b\\tc\\n\"\n            ^\n");
    CHECK(contains(difference("a\nb\n", "a\n", Compare::exact)->description,
                   "actual    (the output ends here)"));
    const std::string wide(5000, 'x');
    const std::string description =
        difference(wide + '1' + wide, wide + '2' + wide, Compare::exact)->description;
    CHECK(starts_with(description, "line 1, column 5001\nexpected  ...\"xxx"));
    CHECK(description.size() < 250);
}

TEST_CASE("compare: by tokens, it shows the first line that differs from both sides") {
    const auto shown = [](const char* expected, const char* actual) {
        return difference(expected, actual, Compare::tokens).value_or(Difference()).description;
    };
    CHECK(shown("0 1\n2\n", "0\n2\n") ==
          "line 1, column 2\nexpected  \"0 1\\n\"\nactual    \"0\\n\"\n            ^\n");
    CHECK(starts_with(shown("0\n2\n", "0 1\n2\n"), "line 1, column 3\nexpected  \"0\\n\"\n"));
    CHECK(starts_with(shown("5\n\n2\n", "5 \n7\n2\n"), "line 2, column 1\nexpected  \"\\n\"\n"));
    // With a layout of its own, the first line differs and is right.
    CHECK(starts_with(shown("0 1 2\n", "0\n1\n3\n"), "line 3, column 1, against line 1 "));
}

TEST_CASE("runner: programs that never end") {
    CHECK(behave("loop", 0.05).verdict == Verdict::TLE);
    CHECK(behave("sleep", 0.01).verdict == Verdict::TLE);
    CHECK(behave("flood-stderr", 0.05).verdict == Verdict::TLE);
    CHECK(behave("flood").verdict == Verdict::OLE);
    CHECK(behave("allocate").verdict == Verdict::MLE);
    CHECK(behave("allocate-at-once").verdict == Verdict::MLE);
    const Verdict recursing = behave("endless-recursion").verdict;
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
    CHECK(busy.verdict == Verdict::TLE);
    CHECK(busy.run.seconds >= 0.3);
    CHECK_FALSE(contains(busy.reason, "asleep"));
    CHECK(contains(under_a_shell("sleep", 0.01).reason, "asleep"));
    CHECK(under_a_shell("allocate", 5).verdict == Verdict::MLE);
}
#endif

TEST_CASE("runner: the judge's stack, unread input and debug text are no failures") {
    CHECK(behave("deep-recursion").verdict == Verdict::AC);
    const Result large = behave("large-frame");
    CHECK(large.verdict == Verdict::AC);
    CHECK(large.run.kilobytes >= 20 << 10);
    CHECK(judge_input(misbehaving("nothing"), "/dev/zero", "ok\n").verdict == Verdict::AC);
    const Result noisy = behave("debug");
    CHECK(noisy.verdict == Verdict::AC);
    CHECK(contains(noisy.run.errors, " 999\n"));
    CHECK(noisy.run.errors.size() < 70000);
}

TEST_CASE("runner: a crash shows its signal and standard error") {
    const Result crash = behave("abort");
    CHECK(crash.verdict == Verdict::RE);
    CHECK(starts_with(crash.reason, "signal 6"));
    CHECK(crash.run.errors == "last words\n");
    CHECK(behave("refuse").verdict == Verdict::RE);
}

TEST_CASE("runner: peak memory is the program's own") {
    const std::string ballast(100 << 20, 'x');
    CHECK(behave("nothing").run.kilobytes < static_cast<long>(ballast.size() / 1024 / 10));
}

#ifdef __linux__ // elsewhere the killed child may not be reaped yet, and a daemon gets away
TEST_CASE("runner: no child is left behind") {
    for (const char* how : {"child", "daemon"}) {
        const Result result = behave(how);
        CHECK(result.verdict == Verdict::AC);
        CHECK(kill(std::stoi(result.run.errors), 0) == -1);
    }
}
#endif

TEST_CASE("runner: a refusal needs status 1, the right line and the answers due") {
    CHECK(judge_input(misbehaving("refuse"), "/dev/null", "ok\n", "line 2: why").verdict ==
          Verdict::AC);
    CHECK(judge_input(misbehaving("refuse"), "/dev/null", "ok\n", "line 3: why").verdict ==
          Verdict::WA);
    CHECK(judge_input(misbehaving("refuse"), "/dev/null", "more\n", "line 2: why").verdict ==
          Verdict::WA);
    CHECK(judge_input(misbehaving("nothing"), "/dev/null", "ok\n", "line 2: why").verdict ==
          Verdict::WA);
}

TEST_CASE("catalog: a judge's problem has its own limits, and a wrong name lists the right ones") {
    CHECK(choose("prefix-periodicity").target.limits() == "3 s, 30000 KB");
    CHECK(choose("hdu-1358").solution.name == "prefix-periodicity");
    CHECK(choose("hdu-1358").target.limits() == "1 s, 32 MB");
    CHECK(choose("uva-1328").target.limits() == "1 s*, 32 MB*");
    CHECK(choose("cses-1732").solution.compare == Compare::tokens);
    CHECK(contains(run({build_folder() / "tools/solutions", "hdu"}).errors,
                   "integer-subarray, hdu-1711"));
    const Scratch scratch;
    CHECK_THROWS(read_solution("x", "x", scratch.write("x.cpp", "// Limits: 1 minute\n")));
    CHECK_THROWS(read_solution("x", "x", scratch.write("x.cpp", "// Compare: roughly\n")));
}
