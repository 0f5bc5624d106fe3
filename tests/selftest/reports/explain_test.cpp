// The report after a failure: which input it shows, and what it says around the cause.
#include "../../judge/data/reading.hpp"
#include "../../judge/explain/warnings.hpp"
#include "quick.hpp"

using std::string;

TEST_CASE("report: the rows, then one failure on its smallest input, which is saved") {
    const Scratch build; // of its own, since other tests save their cases meanwhile
    fs::create_directory_symlink(fs::absolute(settings.build / "tools"), build / "tools");
    const Run run = runner("judge", {"P=hdu-2087", "SRC=tests/wrong/counts-overlaps.cpp",
                                     "BUILD=" + (build / "tools").parent_path().string()});
    const string saved = build / "cases/hdu-2087/smallest.in";
    check_says(run, 1, " cases. The smallest input that fails:\n    aaa aa\n    #\n");
    check_says(run, 1, " DATA=" + shell_word(saved) + '\n');
    check_says(run, 1, "counts-overlaps.cpp BUILD=");
    CHECK(read_file(saved) == "aaa aa\n#\n");
    CHECK(read_file(with_extension(saved, ".out")) == "1\n");
    CHECK(run.output.rfind(" MB  ") < run.output.find("\nWA on "));
    CHECK(ends_with(run.output, " failed\n"));
    check_silent_on(run, "Warning");

    // make adds a line, and the shell its prompt.
    const Command screen = split(run.output.substr(run.output.find("\nWA on ") + 1), '\n');
    CHECK(screen.size() <= 22);
    for (const string& line : screen) CHECK((line.size() <= 80 || starts_with(line, "    make ")));

    const Run repaired = runner("judge", {"P=hdu-2087", "CMD=echo 1", "DATA=" + saved});
    check_says(repaired, 0, "Next, run all the cases:\n    make judge P=hdu-2087 CMD='echo 1'");
}

TEST_CASE("report: a wrong answer is explained, and not the TLE beside it") {
    const Scratch data;
    data.write("2.in", "b\nb\n");
    data.write("2.out", "1\n");
    one_case(data, "aa\na\n", "2\n");
    const Run run =
        runner("judge", {"P=cses-1753", "DATA=" + (data / "").string(),
                         "CMD=read t; while [ $t = b ]; do :; done; echo 7", "TIME=0.2"});
    check_says(run, 1, "TLE ");
    check_says(run, 1, "WA on 1 of 2 cases");
    for (const char* words : {"TLE on", "more time", "whole limit"}) check_silent_on(run, words);
    check_says(run, 1, "To watch KMP on this input:\n    make trace TEXT=a PATTERN=a");
}

TEST_CASE("report: a case that the format cannot shrink is shown as it is") {
    check_says(on_case("hdu-1711", "echo 7", "1\n2 1\n40 50\n50\n", "2\n"), 1,
               "1.out):\n    1\n    2 1\n    40 50\n    50\n");
    // The stored answer is wrong, so nothing smaller fails.
    check_says(on_case("cses-1753", "echo 2", "aa\na\n", "3\n"), 1, "1.out):\n    aa\n    a\n");
}

TEST_CASE("reading: what a format writes is read back, and other text is not") {
    gen::Random random(usual_seed);
    int readable = 0;
    for (const auto& named : gen::formats()) {
        const gen::Format& format = named.second;
        const gen::File file = format.file(gen::small_file(random, format, 12));
        const std::vector<gen::Case> cases = cases_in(format, file.input);
        if (!cases.empty()) CHECK(format.input(cases) == file.input);
        readable += !cases.empty();
    }
    CHECK(readable >= 25); // all but those made of numbers
    for (const char* input : {"", "a\n", "A\na\n", "a\na\na\na\n", "a a\na\n"})
        CHECK(cases_in(gen::formats().at("cses-1753"), input).empty());
}

TEST_CASE("report: warnings come last, under words that say how little they prove") {
    const string code = "#include <cstdio>\n#include <string>\n"
                        "int never_called(int n) { if (n) return 1;\n}\n"
                        "int main(int n, char**) { std::string s(n, 'a'); int j = -1;\n"
                        "for (int i = 0; i < s.size(); ++i) s[i] = 'b';\n"
                        "if (j < s.size()) std::puts(\"never\"); std::puts(\"7\"); }\n";
    const Run run = judged("cses-1753", code, {without_sanitizers()});
    check_says(run, 1, "It may have nothing to do with the failure:\n");
    check_says(run, 1, "mine.cpp:4: this function can end without a return");
    check_says(run, 1, "mine.cpp:7: compares with an unsigned number");
    for (const char* words : {"mine.cpp:6", "Where to look"}) check_silent_on(run, words);
    check_silent_on(judged_silent("cses-1753", replaced(code, "std::puts(\"7\");", "")), "warns");

    const Run slips = judged("cses-1753",
                             "int main(int j, char**) { int m = 10^9 + 7;\n"
                             "if (j = m) return 3; }",
                             {without_sanitizers()});
    check_says(slips, 1, "mine.cpp:1: ^ is exclusive or");
    check_says(slips, 1, "mine.cpp:2: this test assigns with =");

    const Scratch scratch;
    const string file = scratch.write("a.cpp", "int k;\nreturn k;\n");
    const string unset = ":2:8: warning: 'k' is used uninitialized [-Wuninitialized]\n";
    CHECK(likely_bugs(file + unset, file).at(0).line == 2);
    CHECK(likely_bugs("/usr/include/data.cpp" + unset, file).empty());
}

TEST_CASE("report: a stray ; after if, for or while gets its warning") {
    for (const string head : {"if (n > 5)", "for (int i = 0; i < n; ++i)", "while (n > 5)"})
        check_says(judged("cses-1753",
                          "#include <cstdio>\nint main(int n, char**) {\n    " + head +
                              ";\n        std::puts(\"7\");\n}\n",
                          {without_sanitizers()}),
                   1, "mine.cpp:3: the ; after this");
}

TEST_CASE("report: only the learner's own file gives a line, in the words of each system") {
    const Scratch scratch;
    const string file = scratch.write("my work/abort.c", "");
    const string calls = "    #0 0x1 in abort ./stdlib/abort.c:79\n    #1 0x2 in f " + file +
                         ":4:9\n    #2 0x3 in main abort.c:8\n";
    CHECK(finding_in_c(calls, file).line == 4);
    CHECK(finding_in_c(calls, file).callers == std::vector{8});
    CHECK(
        finding_in_java("\tat java.util.Stack.peek(Stack.java:102)\n\tat Stack.main(Stack.java:2)",
                        "Stack.java")
            .line == 2);
    const string wrapped =
        "\tat A.f(A.java:5)\n\tat A.main(A.java:9)\nCaused by: x\n\tat A.f(A.java:3)";
    CHECK(finding_in_java(wrapped, "A.java").callers == std::vector{9});

    const Finding apple =
        finding_in_c("Assertion failed: (f(k) > 0), function main, file abort.c, line 7.\n", file);
    CHECK(apple.sentence == "a check fails: f(k) > 0");
    CHECK(apple.line == 7);
}
