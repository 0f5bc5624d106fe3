// Each experiment of explain/, through the real command: once it speaks, and once it stays silent.
#include "../../judge/explain/experiments.hpp"
#include "quick.hpp"

namespace {

using std::string;

// The function that the Python programs below use. It is right.
const string starts =
    "import sys\n"
    "def starts(t, p): return [i for i in range(len(t)) if t[i:i + len(p)] == p]\n";

Run python_on(const string& problem, const string& code, const string& input,
              const string& answer) {
    const Scratch data;
    return judged(problem, starts + code, {one_case(data, input, answer), bare_python}, "mine.py");
}

} // namespace

TEST_CASE("experiment: a result that varies is said, and no lucky pass is taken for a cure") {
    const Scratch data; // the first run is wrong, and all later ones are right
    const string once = "mkdir " + (data / "ran").string() + " 2>&- && echo 7 || echo 1";
    const Run run =
        runner("judge", {"P=cses-1753", "CMD=" + once, one_case(data, "a\na\n", "1\n")});
    check_cause(run, "We ran this input again, and the result was different.");
    check_silent_on(run, "It passes when");
}

TEST_CASE("experiment: with a checker, nothing is compared with the answer") {
    const Scratch data;
    const string
        code = "#include <stdio.h>\nint main(int n, char** v) { FILE* f = fopen(v[2], \"r\");\n"
               "return fgetc(f) != '1' || fgetc(f) > ' '; }",
        checker = "CHECKER=" + data.write("one.c", code).string(),
        one = one_case(data, "1\n", "1 2 3\n");
    const auto without_p = [&](const string& command, const string& more) {
        return runner("judge", {"P=", "CMD=" + command, one, more});
    };
    check_says(without_p("echo 7", "CHECKER="), 1, "CHECKER=file");
    check_silent_on(on_case("cses-1753", "echo 7", "a\na\n", "1\n"), "CHECKER");
    for (const char* command : {"echo 2 3 4", "echo $$"}) {
        const Run run = without_p(command, checker);
        check_no_cause(run);
        check_silent_on(run, "CHECKER=file");
    }
    check_no_cause(runner(
        "judge", {"P=cses-1753", "CMD=echo Found 1", checker, one_case(data, "a\na\n", "1\n")}));
}

TEST_CASE("experiment: what all the wrong outputs have in common") {
    const auto printing = [](const Command& outputs) { // each answer is [1, 2, 3]
        const Scratch data;
        for (std::size_t i = 0; i < outputs.size(); ++i) {
            data.write(std::to_string(i) + ".in", outputs[i] + '\n');
            data.write(std::to_string(i) + ".out", "[1, 2, 3]\n");
        }
        return runner("judge", {"P=", "CMD=cat", "DATA=" + (data / "").string()});
    };
    const string each = "In each wrong output that we saw, ";
    check_cause(printing({"[-1, 0, 1]", "[1, 2, 3]"}), each + "every number is 2 too small.");
    check_cause(printing({"[2, 3, 4]"}), each + "every number is 1 too large.");
    check_cause(printing({"[1, 2]", "[1, 2, 7]", "[1, 2, 3, 4]"}),
                each + "all is right but for the last item.");
    check_cause(printing({"[2, 3]", "[0, 1, 2, 3]"}),
                each + "all is right but for the first item.");
    for (const Command& outputs : {Command{"[2, 3, 4]", "[3, 4, 5]"},
                                   {"[1, 2]", "[2, 3]"},
                                   {"[2, 3, 5]"},
                                   {"[1]"},
                                   {"1 2 3"},
                                   {"[2, 3, x]"}})
        check_no_cause(printing(outputs));
    // One number is always off by some amount. With P, other inputs are tried.
    check_no_cause(on_case("", "echo 2", "a\n", "1\n"));
    check_no_cause(on_case("cses-1753", "echo 2", "a\na\n", "1\n"));
}

TEST_CASE("experiment: the input is saved plainly") {
    const auto length_of = [](const string& input) {
        return on_case("poj-2406", "read w; echo ${#w}", input, "2\n");
    };
    const string cases[][2] = {{"xx\xc2\xa0\n", "the input has plain spaces"},
                               {"xx\r\n.\r\n", "the lines end in LF"}};
    for (const auto& [input, change] : cases) {
        check_cause(length_of(input), "It passes when " + change);
        check_no_cause(on_case("poj-2406", "echo 7", input, "2\n"));
    }
}

TEST_CASE("experiment: the last line end is left out") {
    if (!has_python()) return;
    check_cause(python_on("cses-1753", "print(len(starts(input(), sys.stdin.readline())))",
                          "aba\na\n", "2\n"),
                "It passes when the input has no last line end");
    // Without the line end, this one cuts off a letter. That gives the right answer here, by luck.
    check_no_cause(python_on("cses-1753",
                             "t, p = input(), sys.stdin.readline()[:-1]\n"
                             "print(len(starts(t, p)) - (t == p == 'a'))",
                             "a\na\n", "1\n"));
}

TEST_CASE("experiment: spaces become letters, and a crash still gets its line") {
    if (!has_python()) return;
    const string loop = "rows = [row.STRIP for row in sys.stdin]\n"
                        "for t, p in zip(rows[::2], rows[1::2]): print(p[0] and starts(t, p))";
    const Run strips =
        python_on("all-occurrences", replaced(loop, "STRIP", "strip()"), "a b\n \n", "[1]\n");
    check_cause(strips, "It passes when each space is changed to a letter");
    check_says(strips, 1, "\u2423 is a space");
    check_says(strips, 1, "mine.py:4: raises IndexError");
    // With a letter in place of the space it crashes.
    check_no_cause(python_on("all-occurrences", "print([7]); sys.exit(' ' not in input())",
                             "a b\n \n", "[1]\n"));
}

TEST_CASE("experiment: each case runs alone") {
    if (!has_python()) return;
    const auto on_two = [](const string& code) {
        return python_on("all-occurrences", code, "ab\nb\nab\na\n", "[1]\n[0]\n");
    };
    const string loop = "rows, all = sys.stdin.read().split(), []\n"
                        "for t, p in zip(rows[::2], rows[1::2]): ";
    check_cause(on_two("print(starts(input(), input()))"),
                "Each case passes alone, and only the first answer is printed");
    check_cause(on_two(loop + "pass\nprint(starts(t, p))"),
                "Each case passes alone, and only the last answer is printed");
    check_cause(on_two(loop + "all += starts(t, p); print(all)"),
                "Each case passes alone, but not together");
    check_cause(on_case("poj-2406", "grep -v '^[.]' | while read w; do printf ${#w}; done",
                        "a\naa\n.\n", "1\n2\n"),
                "Each case passes alone, and together they print just what they print alone");
    check_no_cause(on_two(loop + "print(starts(t, p) + [7])"));
}

TEST_CASE("experiment: the numbers become small") {
    const auto storing = [](const string& statement) {
        const Scratch scratch;
        const string code =
            "#include <algorithm>\n#include <cstdio>\nint a[1010000], t, n, m, x;\n"
            "int main() { for (scanf(\"%d\", &t); t-- && scanf(\"%d %d\", &n, &m);) {\n"
            "for (int i = 0; i < n + m && scanf(\"%d\", &x); ++i) " +
            statement +
            "\n"
            "int at = std::search(a, a + n, a + n, a + n + m) - a;\n"
            "printf(\"%d\\n\", at < n ? at + 1 : -1); } }";
        return runner("stress", {"P=hdu-1711", "SRC=" + scratch.write("mine.cpp", code).string(),
                                 without_sanitizers()});
    };
    check_cause(storing("a[i] = x & 255;"),
                "It passes when the numbers are replaced by small ones");
    check_no_cause(storing("a[i] = x > 0;"));

    // It takes a step down for a step up. That passes with the steps 0 and 1, but by luck.
    if (!has_python()) return;
    const Scratch scratch;
    const fs::path file = scratch.write(
        "mine.py", starts + "_, a, b = [[*map(int, row.split())] for row in sys.stdin]\n"
                            "t, p = [[abs(x - y) for x, y in zip(w, w[1:])] for w in (a, b)]\n"
                            "print(len(starts(t + [None], p)))");
    check_no_cause(runner("stress", {"P=codeforces-471d", "SRC=" + file.string(), bare_python}));
}

TEST_CASE("experiment: small numbers keep each step's sign, where the task is about signs") {
    gen::Random random(usual_seed);
    const gen::Format& format = gen::formats().at("leetcode-3036");
    for (int i = 0; i < 100; ++i) {
        const gen::Case one = gen::small_case(random, format, 8);
        CHECK(experiments::in_small_numbers(format, {one}).input ==
              format.input({{one.text, one.pattern}}));
    }
}

TEST_CASE("experiment: it printed nothing") {
    check_cause(on_case("cses-1753", "true", "a\na\n", "1\n"), "It printed nothing, on any input");
    check_cause(on_case("leetcode-459", "true", "\"aa\"\n", "true\n"),
                "It printed nothing. This judge wants a class");
    // Here it finds no match, and rightly prints nothing for that.
    check_no_cause(on_case("aizu-alds1-14-b", "read t; [ $t = a ] || echo 7", "a\na\n", "0\n"));
}

TEST_CASE("experiment: text that no answer holds is taken out") {
    const auto printing = [](const string& text) {
        return on_case("cses-1753", "printf '" + text + "'", "a\na\n", "1\n");
    };
    for (const char* text : {"Enter a text: 1", "i = 0\\n1", "1\\ndebug"})
        check_cause(printing(text), "The right answer is there, but with other text");
    for (const char* text : {"1 1", "i = 1\\n7", "Found 7"}) check_no_cause(printing(text));
}

TEST_CASE("experiment: files are named only if they take the place of the standard streams") {
    const auto in_c = [](const string& body, const string& problem = "cses-1753") {
        const Scratch data;
        const string file = data.write(
            "mine.c", "#include <stdio.h>\nint main(int n, char** v) {\n" + body + "\n}");
        return runner("judge", {"P=" + problem, "SRC=" + file, one_case(data, "a\na\n", "1\n"),
                                without_sanitizers()});
    };
    const string call = "if (!freopen(\"stray.txt\", \"w\", stdout)) return 1;\n",
                 opens = "Its code opens files, with ";
    check_cause(in_c(call + "putchar(getchar());"), opens + "freopen. It wrote a file");
    CHECK_FALSE(fs::remove("stray.txt"));
    check_no_cause(in_c("puts(\"7\");\n#ifndef ONLINE_JUDGE\n" + call + "#endif"));
    check_no_cause(in_c("if (n > 1) " + call + "printf(\"%d\", getchar());"));
    check_cause(in_c("return !fopen(\"in.txt\", \"r\");", ""), opens + "fopen. It read nothing");
    const Run streams =
        judged("cses-1753", "#include <fstream>\nint main() { std::ifstream in(\"in.txt\"); }",
               {without_sanitizers()});
    check_cause(streams, opens + "ifstream");
    check_says(streams, 1, "Here the input comes on standard input");
    check_silent_on(streams, "flush");

    if (!has_python()) return;
    check_cause(python_on("cses-1753", "open('in.txt')", "a\na\n", "1\n"), opens + "open");
    for (const char* code : {"oops; open(0)", "oops; open('in.txt')"})
        check_cause(python_on("cses-1753", code, "a\na\n", "1\n"),
                    "The program stops at this line");
    for (const char* code :
         {"open(0)", "open(0).read()", "open('/dev/stdin').read()", "# open('in.txt')"})
        check_cause(python_on("cses-1753", code, "a\na\n", "1\n"), "It printed nothing");
}

TEST_CASE("experiment: a line end is skipped before getline") {
    const auto reading = [](const string& before, const string& answer) {
        return judged("poj-3461",
                      "#include <iostream>\n#include <string>\nusing namespace std;\n"
                      "int main() { int n; string w, t; cin >> n; " +
                          before +
                          "while (n-- && getline(cin, w) && getline(cin, t)) { int c = 0;"
                          "for (size_t i = 0; i < t.size(); ++i) c += !t.compare(i, w.size(), w);"
                          "cout << " +
                          answer + " << endl; } }",
                      {without_sanitizers()});
    };
    check_cause(reading("", "c"), "It passes when a line end is skipped");
    check_no_cause(reading("getline(cin, w);", "2 * c + 7"));
}

TEST_CASE("experiment: sync_with_stdio(false) is left out") {
    const auto printing = [](const string& second) {
        const Scratch data;
        return judged("cses-1732",
                      "#include <cstdio>\n#include <iostream>\n#include <string>\n"
                      "int main() { std::ios::sync_with_stdio(false); std::string word; word += "
                      "char(getchar());"
                      "for (char c; std::cin >> c;) word += c;"
                      "for (size_t n = 1; n < word.size(); ++n) if (word.substr(0, n) == "
                      "word.substr(word.size() - n)) "
                      "std::cout << " +
                          second + " << ' '; }",
                      {one_case(data, "aa\n", "1\n"), without_sanitizers("g++")});
    };
    if (!can_run("g++ -dM -E -x c++ -include cstddef /dev/null | grep -q GLIBCXX"))
        return; // libc++ ignores it
    check_cause(printing("n"), "It passes without the call of sync_with_stdio(false)");
    check_silent_on(printing("n + 1"), "sync_with_stdio");
}

TEST_CASE("experiment: the sanitizers' result is one sentence, with the learner's line") {
    if (!has_sanitizers_here()) return;
    const char* const slips[][2] = {
        {"std::vector<int> v; v.reserve(9); n = v[n - 1];", "element 0 of an empty vector"},
        {"static int a[5]; a[n + 4] = 1;", "element 5 of an array of size 5"},
        {"int* p = new int[2]; p[n - 2] = 1;", "writes before the start of an array"},
        {"n = (n + 99999) * 100000;", "overflow: 100000 * 100000 does not fit in int"},
        {"int* volatile p = 0; *p = 1;", "uses a null pointer"},
        {"std::string(\"a\").substr(n + 1);", "std::out_of_range"}};
    // One program holds them all, and its input picks the line.
    string code = "#include <cstdio>\n#include <string>\n#include <vector>\n"
                  "int main(int n, char**) { std::puts(\"so far\"); std::fflush(stdout); "
                  "int line = 0; if (std::scanf(\"%d\", &line)) switch (line) {\n";
    std::vector<string> lines;
    for (const auto& slip : slips) {
        lines.push_back(std::to_string(copies(code, "\n") + 2));
        code += "case " + lines.back() + ": {\n" + slip[0] + "\n} break;\n";
    }
    const Scratch data;
    const string source = "SRC=" + data.write("mine.cpp", code + "} }").string();
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const auto& [statement, sentence] = slips[i];
        const Run run =
            runner("judge", {"P=cses-1753", source, one_case(data, lines[i] + '\n', "1\n")});
        check_says(run, 1, "stops at this line. The bug may be earlier.");
        check_says(run, 1, "mine.cpp:" + lines[i] + ": ");
        check_says(run, 1, sentence);
        check_says(run, 1, string("\n        ") + statement + '\n');
        check_says(run, 1, "so far");
        check_silent_on(run, "#0 ");
    }
    check_no_cause(judged("cses-1753", "int main() { return 3; }"));
}

TEST_CASE("experiment: a crash shows the lines that called it, and no others") {
    const auto check_called_from = [](const Run& run, const string& line) {
        check_says(run, 1, line + '\n');
        CHECK(copies(run.output, "called from ") == 1);
    };
    if (has_sanitizers_here())
        check_called_from(judged("cses-1753",
                                 "#include <stdlib.h>\nint at(int* a, int i) { return a[i]; }\n"
                                 "int main(int n, char** v) { int* a = calloc(2, 4);\n"
                                 "return 7 + at(a, n + 1); }",
                                 {}, "mine.c"),
                          "mine.c:4:  return 7 + at(a, n + 1); }");
    if (has_python())
        check_called_from(judged("cses-1753",
                                 "def at(a): return a[1]\ntry: int('')\nexcept ValueError: at([])",
                                 {bare_python}, "mine.py"),
                          "mine.py:3:  except ValueError: at([])");
}

TEST_CASE("experiment: a known mistake must give the answer that is shown") {
    if (!has_python()) return;
    const string both_loops = R"(t, p = input(), input()
border, k, count = [0], 0, 0
for c in p[1:]:
    if k and p[k] != c: k = border[k - 1]
    k += p[k] == c
    border.append(k)
k = 0
for c in t:
    if k and p[k] != c: k = border[k - 1]
    k += p[k] == c
    if k == len(p): count, k = count + 1, border[-1]
print(count)
)";
    const Run run = python_on("cses-1753", both_loops, "aabaa\naaa\n", "0\n");
    check_cause(run, "Your answers match a known mistake: the search falls back once");
    check_silent_on(run, "the table");
    // It loses overlaps, but on the input that is shown it fails for another reason.
    check_no_cause(python_on(
        "cses-1753", "t, p = input(), input()\nprint(t.count(p) + (t == 'qq'))", "qq\nq\n", "2\n"));
}

TEST_CASE("experiment: a finding of the checks does not hide a known mistake") {
    const Scratch data;
    const string code = R"(#include <stdio.h>
#include <string.h>
char t[99], p[99], *at = t;
int main(int n, char** v) { volatile int harmless = n + 2147483647;
for (scanf("%s%s", t, p), n = 0; (at = strstr(at, p)); at += strlen(p)) ++n;
printf("%d", n); return 0; })";
    check_cause(judged("cses-1753", code, {one_case(data, "aaa\naa\n", "2\n")}, "mine.c"),
                "Your answers match a known mistake");
}

TEST_CASE("experiment: Thue-Morse alone gets a note, and base 2 does not pass") {
    check_cause(runner("judge", {"P=all-occurrences", built_wrong("hash-modulo-2-64")}),
                "Of the cases that were run, it fails only on Thue-Morse");
    const Scratch scratch;
    const fs::path file = scratch.write("mine.c", R"(char* shortestPalindrome(char* s) {
    long long ahead = 0, back = 0, power = 1, prime = 1000000007;
    int n = strlen(s), best = 0, i;
    char* all = calloc(2 * n + 1, 1);
    for (i = 0; i < n; ++i, power = power * 2 % prime)
        if ((ahead = (ahead * 2 + s[i]) % prime) == (back = (back + power * s[i]) % prime)) best = i + 1;
    for (i = 0; i < n - best; ++i) all[i] = s[n - 1 - i];
    return strcat(all, s);
})");
    const Run base_2 = runner("judge", {"P=leetcode-214", "SRC=" + file.string()});
    check_says(base_2, 1, "\nWA on 1 of ");
    check_no_cause(base_2);
}

TEST_CASE("experiment: HDU may accept a file only if the longer word explains all its failures") {
    const string longer = "DATA=testdata/cyclic-substring/longer-than-the-ring.in";
    const Run named =
        runner("judge", {"P=hdu-2203", built_wrong("ring-without-length-check"), longer});
    check_cause(named, "Your answers match a known mistake");
    check_says(named, 1, "HDU seems not to test this");
    check_silent_on(on_case("hdu-2203", "echo yes", "a\naa\n", "no\n"), "HDU seems");
}
