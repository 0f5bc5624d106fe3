// make run, judge and stress with the user's own problem: the sum of two numbers.
#include "../support/runner.hpp"

#include <set>

namespace {

using std::string;

struct Folder : Scratch {
    string file(const string& variable, const string& name, const string& code) const {
        return variable + '=' + write(name, code).string();
    }
    string in_c(const string& variable, const string& body) const {
        return file(variable, "my " + lowercase(variable) + ".c",
                    "#include <stdio.h>\n#include <stdlib.h>\n#include <time.h>\nint a, b;\n"
                    "int main(int count, char** words) {\n" +
                        body + "\nreturn 0; }\n");
    }
    string adder(const string& variable, const string& sum) const {
        return in_c(variable, R"(scanf("%d %d", &a, &b); printf("%d\n", )" + sum + ");");
    }
    // By its seed, it prints 3000 1, 1000 1, 333 1, 111 1, 37 1, 12 1, 4 1 or 1 1.
    string generator() const {
        return in_c("GEN", R"(for (a = atoi(words[2]), b = atoi(words[1]) % 8; b > 0; --b) a /= 3;
                              printf("%d 1\n", a);)") +
               " 3000";
    }
    // It takes any number from the answer up to a + 9. An experiment leaves out the last line end,
    // which it needs.
    string checker() const {
        return in_c("CHECKER", R"(int output;
            char line_end;
            if (fscanf(fopen(words[1], "r"), "%d %*d%c", &a, &line_end) != 2 ||
                fscanf(fopen(words[3], "r"), "%d", &b) != 1)
                return fputs("FAIL bad input or answer", stderr), 3;
            if (fscanf(fopen(words[2], "r"), "%d", &output) != 1)
                return fputs("wrong output format", stderr), 2;
            if (output < b || output > a + 9) return fputs("wrong answer", stderr), 1;
            fputs("ok in range", stderr);)");
    }
};

void check_blames(const Run& run, const string& variable, const string& words) {
    check_says(run, 1, "error: " + variable + '=');
    check_says(run, 1, lowercase(variable) + ".c " + words);
    check_silent_on(run, "Judged");
}

} // namespace

TEST_CASE("any problem: make judge compares by tokens, and explains as far as it can") {
    const Folder folder;
    const string data = one_case(folder, "1 2\n", "  3");
    const Run typed = make(R"(TIME=%e make judge "$@")", {folder.adder("SRC", "a + b"), data});
    check_says(typed, 0, "compared by tokens");
    CHECK(copies(typed.output, "256 MB") == 1);
    check_says(make(R"(echo 1 2 | make run "$@")", {folder.adder("SRC", "a * b")}), 0, "2\n");
    check_says(runner("judge", {"P=", "CMD=echo 3", data}), 0, "1 passed, 0 failed");
    const Run wrong = runner("judge", {"P=", "CMD=echo 4 5", data});
    check_says(wrong, 1, "1.in (answer: " + (folder / "1.out").string() + "):\n");
    check_no_cause(runner("judge", {"P=", "CMD=true", data}));
    if (has_python())
        check_says(runner("judge", {"P=", folder.file("SRC", "a.py", "\n[][0]"), data}), 1,
                   "a.py:2: raises IndexError");
}

TEST_CASE("any problem: a checker gives all three verdicts, and its own failure gives none") {
    const Folder folder;
    const auto printing = [&](const string& output, const string& answer = "3") {
        const string input = one_case(folder, "1 2\n", answer).substr(5);
        return runner("judge", {"P=", "CMD=echo " + output, folder.checker(), "TIME=2",
                                "DATA=" + fs::relative(input).string()});
    };
    check_says(printing("7"), 0, "1.in\n    ok in range\n");
    const Run wrong = printing("11"), malformed = printing("x");
    check_says(wrong, 1, "WA on 1 ");
    check_says(wrong, 1, "it printed:\n    11\nthe answer:\n    3\nthe checker says: wrong answer");
    check_says(wrong, 1, "checker.c' TIME=2 ");
    check_says(malformed, 1, "PE on 1 ");
    check_says(malformed, 1, "wrong output format");
    check_blames(printing("3", "x"), "CHECKER",
                 "failed on " + fs::relative(folder / "1.in").string());
}

TEST_CASE("any problem: a checker's failed assertion is WA, and any other crash gives no verdict") {
    const Folder folder;
    const auto check_both = [&](const string& file, const string& code, const string& crash) {
        const auto with = [&](const string& text) {
            return runner("judge", {"P=", "CMD=echo 4", folder.file("CHECKER", file, text),
                                    one_case(folder, "1 2\n", "3\n")});
        };
        check_says(with(replaced(code, "CRASH", "")), 1, "WA on 1 of 1 case");
        const Run crashed = with(replaced(code, "CRASH", crash));
        check_says(crashed, 1, file + " failed on " + (folder / "1.in").string());
        check_says(crashed, 1, "Your program printed:\n    4\n");
        check_silent_on(crashed, "WA ");
    };
    for (const char* file : {"c.c", "c.cpp"})
        check_both(file, R"(#include <assert.h>
            #include <stdio.h>
            #include <stdlib.h>
            int main(int n, char** v) { int c = fgetc(fopen(v[2], "r")); CRASH; assert(c == '3'); })",
                   "if (c != '3') abort()");
    if (has_python())
        check_both("c.py",
                   "import sys\ntry: assert open(sys.argv[2]).read() == '3\\n'\nexcept:CRASH raise",
                   "oops;");
    if (has_java())
        check_both("c.java", R"(class Main { public static void main(String[] v) throws Exception {
            assert new java.io.FileReader(v[1]).read() == '3' CRASH; } })",
                   "|| v[9] == null");
}

TEST_CASE("any problem: a checker is tried where it disagrees with the plain comparison") {
    const Folder folder;
    const auto with = [&](const string& body, const string& output, const string& answer = "3") {
        const string reading =
            R"(a = fgetc(fopen(words[2], "r")), b = fgetc(fopen(words[3], "r"));)";
        return runner("judge", {"P=", "CMD=echo " + output, folder.in_c("CHECKER", reading + body),
                                one_case(folder, "1 2\n", answer)});
    };
    for (const string word : {"WA", "Wrong: 4"}) {
        const Run printing =
            with("puts(a == b ? \"OK\" : \"" + word + "\"); return a == EOF;", "4");
        check_blames(printing, "CHECKER", "says that an output is wrong, but exits with 0");
        check_says(printing, 1, "AC for your output: " + word);
        check_says(printing, 1, "its verdict as its exit status");
        CHECK(starts_with(printing.output, "error: "));
    }
    check_says(with("puts(\"was 4\"); return a != '4';", "4"), 0, "1 passed");
    check_blames(with("return 1;", "3"), "CHECKER", "refuses the answer itself");
    check_blames(with("return 1;", "4"), "CHECKER", "never said that an output is right");
    check_blames(with("if (a != '4') abort();", "4"), "CHECKER",
                 "never said that an output is wrong");
    check_blames(with("return a == b;", "2"), "CHECKER", "passes an empty output");
    check_blames(with("return a != '4' && a != EOF;", "4"), "CHECKER", "passes an empty output");
    check_says(with("if (a != b) abort();", "3"), 0, "1 passed");
    check_says(with("return 2 * (a == ' ');", "' 3'"), 1, "PE on 1 ");
    check_says(with("return a != '3';", "3", ""), 0, "1 passed"); // it needs no answer
    check_says(
        with("fputs(\"" + string(80, '=') + "\\nan assertion \", stderr); return a != b;", "4"), 1,
        "WA on 1 ");

    const string agrees = folder.in_c("CHECKER", "");
    check_blames(runner("stress", {"P=", "CMD=echo 0", agrees, folder.generator(),
                                   folder.adder("BRUTE", "a + b")}),
                 "CHECKER", "passes an empty output");
}

TEST_CASE("any problem: each helper may be compiled, and testlib's generator gets the seed after "
          "its parameters") {
    const Folder folder;
    const auto compiled = [&](const string& typed) {
        const string source = typed.substr(typed.find('=') + 1);
        REQUIRE(shell(R"($CXX -x c "$1" -o "$1.exe")", {source}).succeeded());
        return typed + ".exe";
    };
    const string code = R"(#include <stdio.h>
        void registerGen(char** words) { printf("%s %.1s\n", words[1], words[2]); }
        int main(int count, char** words) { registerGen(words); })";
    for (const string& generator :
         {folder.file("GEN", "gen.cpp", code), compiled(folder.file("GEN", "gen.c", code))})
        check_says(runner("stress",
                          {"P=", "CMD=echo 0", generator + " 70 -n10 -sorted",
                           compiled(folder.checker()), compiled(folder.adder("BRUTE", "a + b"))}),
                   1, "failed:\n    70 1\n");
}

TEST_CASE("any problem: the seeds are scattered, and another SEED gives others") {
    const Folder folder;
    const string log = folder / "seeds";
    for (const char* seed : {"SEED=1", "SEED=2", "SEED=999999999999"})
        runner("stress",
               {"P=", "CMD=true", seed, folder.adder("BRUTE", "0"),
                folder.in_c("GEN", "fprintf(fopen(\"" + log + R"(", "a"), "%s\n", words[1]);)")});
    std::set<long long> seeds, thousands;
    for (const string& seed : words(read_file(log)))
        seeds.insert(std::stoll(seed)), thousands.insert(std::stoll(seed) / 1000);
    CHECK(thousands.size() > 290); // each run ends after 100 repeats
    CHECK(*seeds.rbegin() < 1LL << 31);
}

TEST_CASE("any problem: time ends a search only after 100 seeds" * slow()) {
    const Folder folder;
    const string copy = "while ((a = getchar()) != EOF) putchar(a);";
    check_says(runner("stress", {"P=", "FLAGS=", "CMD=sleep 0.3; cat", folder.in_c("BRUTE", copy),
                                 folder.in_c("GEN", "puts(words[1]);")}),
               0, "from 100 seeds");
}

TEST_CASE("any problem: with P, what BRUTE prints is read as a stored answer is") {
    const Folder folder;
    const char* const cases[][4] = {{"aizu-itp1-8-d", R"(puts("ab\nba");)", "Yes", "Yes"},
                                    {"leetcode-214", R"(puts("\"a\"");)", R"(\"a\")", "a"}};
    for (const auto& [problem, generator, answer, output] : cases) {
        const string spaces = "printf(\"%*s\", atoi(words[1]) % 2, \"\");";
        check_says(runner("stress", {"P=" + string(problem), "CMD=echo " + string(output),
                                     folder.in_c("GEN", generator + spaces),
                                     folder.in_c("BRUTE", "printf(\"" + string(answer) + "\");")}),
                   0, "No difference");
    }
}

TEST_CASE("any problem: TIME and MEMORY set the limits, and a bad value is refused") {
    const Folder folder;
    const string data = one_case(folder, "", "ok\n"), command = "CMD=" + tool("misbehave");
    for (const char* problem : {"P=", "P=cses-1753"}) {
        check_says(runner("judge", {problem, command + " large-frame", data, "MEMORY=600"}), 0,
                   ", 600 MB");
        check_says(runner("judge", {problem, command + " allocate", data, "MEMORY=16"}), 1,
                   "more than 16384 KB");
    }
    const Run slow = runner("judge", {"P=", command + " half-a-second", data, "TIME=0.1"});
    check_says(slow, 1, "TLE on 1 ");
    if (has_python()) // POJ's own limits are not for Python
        check_says(judged_silent("poj-2406", "", {"TIME=1.5"}, "a.py"), 0, "1.5 s, 256 MB*");
    for (const string name : {"TIME", "MEMORY"})
        for (const char* bad : {"=0", "=-1", "=1s", "=1,5", "=nan", "=262144"})
            check_one_line(runner("judge", {"P=cses-1753", name + bad}), name + " is a number of ");
}

TEST_CASE("any problem: an input with no answer is run, and is no pass") {
    const Folder folder;
    const string data = folder.file("DATA", "large.in", "1 2\n");
    const Run ended = runner("judge", {"P=", "CMD=true", data});
    check_says(ended, 1, "the output was not checked");
    check_says(ended, 1, "Slowest: ");
    check_says(ended, 1, "0 passed, 0 failed, 1 not checked");
    const Run slow =
        runner("judge", {"P=", "CMD=" + tool("misbehave") + " half-a-second", data, "TIME=0.1"});
    check_says(slow, 1, "TLE on 1 ");
    check_silent_on(slow, "it fails");
    if (has_python())
        check_says(runner("judge", {"P=", folder.file("SRC", "a.py", "\n[][0]"), data}), 1,
                   "a.py:2: raises IndexError");
}

TEST_CASE("any problem: a class needs P, or a main of its own") {
    const Folder folder;
    const auto with = [&](const string& file, const string& code) {
        return runner("judge", {"P=", folder.file("SRC", file, code), one_case(folder, "", "")});
    };
    const char* const needs = " needs P=, the name of its problem, or a main of its own";
    check_one_line(with("a.cpp", "class Solution { int f(string s); }; // no main"), needs);
    check_says(with("a.c", "int f(char* s) { return 0; }"), 1, needs);
    check_passes_in_silence(with("a.cpp", "class Solution {};\nint main() {}"));
    if (has_java()) check_one_line(with("a.java", "class Solution { List<Long> all; }"), needs);
    if (!has_python()) return;
    const string code = "class Solution(object):\n def f(self): pass\n# Solution().f()\n";
    check_one_line(with("a.py", code), needs);
    check_passes_in_silence(with("a.py", replaced(code, "# ", "")));
}

TEST_CASE("any problem: make stress saves the shortest input that failed") {
    const Folder folder;
    const Command helpers = {"P=", folder.generator(), folder.adder("BRUTE", "a + b")};
    const Run run = runner("stress", helpers + Command{folder.adder("SRC", "a > 300 ? 0 : a + b")});
    check_says(run, 1, ", the shortest input that failed:\n    333 1\n");
    check_says(run, 1, "gen.c with: " + between(run.output, "WA on seed ", ",") + " 3000\n");
    check_silent_on(run, "Warning");
    const fs::path saved = between(run.output, " DATA=", "\n");
    CHECK(read_file(saved) + read_file(with_extension(saved, ".out")) == "333 1\n334\n");
    const Run right =
        runner("stress", helpers + Command{folder.adder("SRC", "a + 5"), folder.checker()});
    check_says(right, 0, "Tried 8 different inputs from ");
    check_says(right, 0, "No difference");
}

TEST_CASE("any problem: a GEN or a BRUTE that fails is named, and there is no verdict") {
    const Folder folder;
    const auto with = [&](const string& variable, const string& body) {
        const Command right = {"P=", "CMD=echo 0", folder.generator(), folder.adder("BRUTE", "0")};
        return runner("stress", right + Command{folder.in_c(variable, body)});
    };
    for (const string variable : {"GEN", "BRUTE"}) {
        check_blames(with(variable, "oops"), variable, "does not compile");
        for (const char* body : {"abort();", "return 3;", "for (;;) printf(\"%4000d\", 1);"})
            check_blames(with(variable, body), variable, "failed on seed 1");
    }
    for (const string variable : {"BRUTE", "CHECKER"}) {
        const Run run = with(variable, "abort();");
        check_blames(run, variable, "failed on seed 1");
        CHECK(read_file(between(run.output, "The input is in ", "\n")) == "1000 1\n");
    }
    for (const char* rest : {" | fill.py", " 5 >in.txt", " \"a b\""})
        check_one_line(runner("stress", {"P=", "CMD=cat", "BRUTE=b.py", folder.generator() + rest}),
                       "No shell reads it");
}

TEST_CASE("any problem: make stress gives no all-clear that tested almost nothing") {
    const Folder folder;
    const auto with = [&](const string& input, const string& brute, const string& command) {
        return runner("stress",
                      {"P=", folder.in_c("GEN", "printf(\"%ld 0\", (long)" + input + ");"),
                       folder.in_c("BRUTE", brute), "CMD=" + command});
    };
    const string copy = "while ((a = getchar()) != EOF) putchar(a);", few = "atoi(words[1]) % 20";
    // The clock may or may not tick during the run, and the advice is the same.
    const Run by_the_clock = with("time(0)", copy, "cat");
    check_blames(by_the_clock, "GEN", "printed ");
    check_says(by_the_clock, 1, "not from the clock");
    check_blames(with("1", copy, "cat"), "GEN", "printed the same input for every seed");
    check_blames(with(few, "", "true"), "BRUTE", "printed nothing on 20 different inputs");
    check_blames(with(few, "puts(\"0\");", "echo 0"), "BRUTE", "printed the same answer");
}
