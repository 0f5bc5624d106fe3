// What the report says after a failure.
#include "../judge/explain/growth.hpp"
#include "../judge/explain/warnings.hpp"
#include "runner.hpp"

namespace {

using std::string;

bool has_sanitizers_here() {
    return can_run(
        "echo 'int main() {}' | $CXX -fsanitize=address,undefined -x c++ - -o /dev/null");
}

// Judges a command on one case of its own.
Run on_case(const string& problem, const string& command, const string& input,
            const string& answer) {
    const Scratch data;
    data.write("1.out", answer);
    return runner("judge",
                  {"P=" + problem, "CMD=" + command, "DATA=" + data.write("1.in", input).string()});
}

} // namespace

TEST_CASE("report: the rows come first, then one failure of each verdict, and one next step") {
    const string output =
        runner("judge", {"P=cses-1753", "CMD=read t; [ ${#t} -gt 5 ] && echo x"}).output;
    CHECK(output.rfind(" MB  ") < output.find("\nWA on "));
    for (const char* once : {"\nWA on ", "\nRE on ", "\nNext, "}) CHECK(copies(output, once) == 1);
    CHECK(ends_with(output, " failed\n"));
    CHECK(contains(output, "    input:\n"));
    check_says(on_case("cses-1753", "echo 0", string(9999, 'a') + "\na\n", "9999\n"), 1,
               "that fails:\n    make stress P=cses-1753 CMD='echo 0'\n");
}

TEST_CASE("report: the sanitizers' result is one sentence, with the learner's line") {
    if (!has_sanitizers_here()) return;
    const char* const slips[][2] = {
        {"std::vector<int> v; v.reserve(9); n = v[n - 1];", "element 0 of an empty vector"},
        {"static int a[5]; a[n + 4] = 1;", "element 5 of an array of size 5"},
        {"int* p = new int[2]; p[n - 2] = 1;", "writes before the start of an array"},
        {"n = (n + 99999) * 100000;", "overflow: 100000 * 100000 does not fit in int"},
        {"int* volatile p = 0; *p = 1;", "uses a null pointer"},
        {"std::string(\"a\").substr(n + 1);", "std::out_of_range"}};
    for (const auto& [statement, sentence] : slips) {
        const Run run = judged(
            "cses-1753", "#include <cstdio>\n#include <string>\n#include <vector>\n"
                         "int main(int n, char**) { std::puts(\"so far\"); std::fflush(stdout);\n" +
                             string(statement) + "\n}\n");
        check_says(run, 1, "mine.cpp:5: ");
        check_says(run, 1, sentence);
        check_says(run, 1, string("\n        ") + statement + '\n');
        check_says(run, 1, "so far");
        CHECK_FALSE(contains(run.output, "#0 "));
    }
}

TEST_CASE("report: a failure shows the warnings that often mean a bug, and an AC shows none") {
    const string code = "#include <cstdio>\n#include <string>\n"
                        "int never_called(int n) { if (n) return 1;\n}\n"
                        "int main(int n, char**) { std::string s(n, 'a'); int j = -1;\n"
                        "for (int i = 0; i < s.size(); ++i) s[i] = 'b';\n"
                        "if (j < s.size()) std::puts(\"never\"); }\n";
    const Run run = judged("cses-1753", code);
    check_says(run, 1, "mine.cpp:4: warning: this function can end without a return");
    check_says(run, 1, "mine.cpp:7: warning: compares with an unsigned number");
    CHECK_FALSE(contains(run.output, "mine.cpp:6"));
    CHECK_FALSE(contains(judged_silent("cses-1753", code).output, "warning"));

    const Scratch scratch;
    const string file = scratch.write("a.cpp", "int k;\nreturn k;\n");
    const string unset = ":2:8: warning: 'k' is used uninitialized [-Wuninitialized]\n";
    CHECK(likely_bugs(file + unset, file).at(0).line == 2);
    CHECK(likely_bugs("/usr/include/data.cpp" + unset, file).empty());
}

TEST_CASE("growth: the timings decide between square, linear and unclear") {
    const string square = describe_growth({{0.05, 0.05, 0.09, 0.21, 0.69}, 4}, 1, "advice");
    CHECK(contains(square, "square"));
    CHECK(contains(square, "about 3 minutes"));
    CHECK(!contains(square, "advice"));
    const string linear = describe_growth({{0.01, 0.21, 0.41, 0.81}, 1}, 1, "advice");
    CHECK(contains(linear, "linear"));
    CHECK(contains(linear, "about 1.6 s"));
    CHECK(contains(linear, "advice"));
    const Timings unclear[] = {{{0, 0.1, 0.4}, 3},            // too few
                               {{0, 0.001, 0.004, 0.016}, 9}, // too short
                               {{1, 1.05, 1.2, 1.8}, 3},      // lost in the start-up
                               {{0, 0.1, 0.283, 0.8}, 3},     // between the two
                               {{0, 0.1, 0.2, 1.6}, 3},       // a jump
                               {{0, 0.05, 0.4, 3.2}, 3},      // a cube
                               {{0, 0.05, 0.1, 0.2}, 1}};     // fast enough
    for (const Timings& timings : unclear) CHECK(describe_growth(timings, 1, "advice") == "");
}

TEST_CASE("growth: only Python that does not run on PyPy is told about PyPy") {
    CHECK(contains(advice_on_speed("mine.py", ""), "PYTHON=pypy3"));
    CHECK(contains(advice_on_speed("MINE.PY", ""), "PYTHON=pypy3"));
    CHECK(contains(advice_on_speed("mine.py", "/usr/bin/pypy3"), "read and print"));
    CHECK(contains(advice_on_speed("mine.cpp", ""), "read and print"));
}

TEST_CASE("growth: the shape is made again at sizes that double") {
    for (const TestCase& one : generated_cases(choose("leetcode-28"))) {
        if (one.name() != "one-letter") continue;
        const Timings timings = time_smaller_cases({{"true"}, {}}, one);
        CHECK(timings.seconds.size() == 7);
        CHECK(timings.doublings == 1);
    }
}

TEST_CASE("notes: freopen is named unless it is guarded, and writes nothing here") {
    const string call = "\nif (!freopen(\"stray.txt\", \"w\", stdout)) return 1;\n";
    check_says(judged("cses-1753", "#include <cstdio>\nint main() {" + call + "}"), 1,
               "    freopen ");
    CHECK_FALSE(fs::remove("stray.txt"));
    const Run guarded = judged("cses-1753", "#include <cstdio>\nint main() { puts(\"x\");\n"
                                            "#ifndef ONLINE_JUDGE" +
                                                call + "#endif\n}");
    check_says(guarded, 1, "WA ");
    CHECK_FALSE(contains(guarded.output, "Where to look"));
}

TEST_CASE("notes: endl is blamed only where the time went into it" *
          doctest::skip(relaxed_limits())) {
    const string start = "#include <iostream>\nint main() { for (volatile int i = 1;;) if (";
    check_says(judged("cses-1753", start + "i) std::cout << std::endl; }"), 1, "went into endl");
    const Run looping = judged("cses-1753", start + "!i) std::cout << std::endl; }");
    check_says(looping, 1, "an endless loop");
    CHECK_FALSE(contains(looping.output, "went into endl"));
}

TEST_CASE("notes: how an input was saved, and HDU 2203's longer word") {
    const auto says_yes = [](const string& input) {
        return on_case("hdu-2203", "echo yes", input, "no\n");
    };
    check_says(says_yes(string("\xff\xfex\0 \0y\0", 8)), 1, "is in UTF-16");
    check_says(says_yes("x\xc2\xa0y\n"), 1, "no-break spaces");
    check_says(says_yes("ab\naba\n"), 1, "HDU seems not to test this");
    for (const char* input : {"ab\nc\n", "ab\r\nc\r\n"})
        CHECK_FALSE(contains(says_yes(input).output, "Where to look"));
    check_says(on_case("poj-2406", "read w; echo ${#w}", "aa\r\n.\r\n", "2\n"), 1, "end in CRLF");
}

TEST_CASE("notes: a command's runtime is told from an endless loop, and a class needs SRC") {
    const string misbehave = build_folder() / "tools/misbehave";
    check_says(on_case("hdu-2087", misbehave + " allocate", "#\n", ""), 1, "its runtime");
    const Run slow = on_case("hdu-2087", misbehave + " slow-start", "#\n", "ok\n");
    check_says(slow, 1, "its runtime");
    CHECK_FALSE(contains(slow.output, "endless"));
    check_says(on_case("leetcode-459", "true", "\"aa\"\n", "true\n"), 1,
               "read the arguments itself");
}

TEST_CASE("notes: getline after a number is named only if skipping the line end cures the case") {
    const auto reading = [](const string& before, const string& answer) {
        return judged("poj-3461",
                      "#include <iostream>\n#include <string>\nusing namespace std;\n"
                      "int main() { int n; string w, t; cin >> n; " +
                          before +
                          "while (n-- && getline(cin, w) && getline(cin, t)) { int c = 0;"
                          "for (size_t i = 0; i < t.size(); ++i) c += !t.compare(i, w.size(), w);"
                          "cout << " +
                          answer + " << endl; } }");
    };
    check_says(reading("", "c"), 1, "cin-then-getline.cpp");
    CHECK_FALSE(contains(reading("getline(cin, w);", "c + 7").output, "cin-then-getline.cpp"));
}

TEST_CASE("hashes: Thue-Morse alone gets a note, and base 2 does not pass") {
    check_says(runner("judge", {"P=all-occurrences", "SRC=tests/wrong/hash-modulo-2-64.cpp"}), 1,
               "only on Thue-Morse");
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
    check_says(runner("judge", {"P=leetcode-214", "SRC=" + file.string()}), 1,
               "WA on small-hash-bases");
}

TEST_CASE("stress: what it prints for a TLE fails under the real limits too") {
    const string command = (build_folder() / "tools/misbehave").string() +
                           " half-a-second >&2; read t; read p; "
                           "while [ ${#t} -gt 1 ] && [ ${#p} -gt 1 ]; do :; done; echo \"$t\" | "
                           "grep -o \"$p\" | wc -l";
    check_says(runner("stress", {"P=cses-1753", "CMD=" + command}), 1,
               "TLE on this input:\n    aa\n    aa\n");
}
