// How a learner's code is compiled and run, and what a failure says.
#include "runner.hpp"

namespace {

using std::string;

// Judges the code on the problem's sample, unless `more` sets DATA.
Run judged(const string& problem, const string& code, const Command& more = {},
           const string& file = "mine.cpp") {
    const Scratch scratch;
    Command variables = {"P=" + problem, "SRC=" + scratch.write(file, code).string(),
                         "DATA=" + sample_of(choose(problem).solution).string()};
    variables.insert(variables.end(), more.begin(), more.end());
    return runner("judge", variables);
}

// Judges a main that may do anything but print, on a case whose answer is empty.
Run judged_silent(const string& problem, const string& code, Command more = {},
                  const string& file = "mine.cpp") {
    const Scratch data;
    data.write("1.out", "");
    more.push_back("DATA=" + data.write("1.in", "").string());
    return judged(problem, code, more, file);
}

void check_passes_in_silence(const Run& run) {
    check_says(run, 0, "1 passed, 0 failed");
    CHECK_FALSE(contains(run.output, "Warning"));
}

const string needs_cpp98 = "#include <cstdio>\n#include <iterator>\nusing namespace std;\n"
                           "int next[9]; char s[9];\nint main() { gets(s); return next[0]; }\n";
const string needs_cpp11 = "int main() { int a[1] = {}; for (int x : a) return x; }\n";
const string needs_cpp20 = "#include <span>\nint main() { return std::span<int>().size(); }\n";
const string str_str = "int strStr(string h, string n) { return h.find(n); }";

} // namespace

TEST_CASE("learner: code is compiled under its judge's standard") {
    check_passes_in_silence(judged_silent("poj-2406", needs_cpp98));
    check_passes_in_silence(judged_silent(
        "luogu-p3375", "#include <iostream>\nchar s[9];\nint main() { std::cin >> s + 1; }\n"));
    check_passes_in_silence(judged_silent("kattis-powerstrings", needs_cpp20));
}

TEST_CASE("learner: code for another standard is judged under that, with a warning") {
    check_says(judged_silent("poj-2406", needs_cpp11), 0, "POJ would not compile it");
    check_says(judged_silent("cses-1753", needs_cpp20), 0, "On CSES, pick C++20");
    check_says(judged_silent("kattis-powerstrings", needs_cpp98), 0, "Kattis would not compile it");
    check_says(judged_silent("poj-2406", "int main() { oops; }"), 1, "oops");
}

TEST_CASE("learner: STD overrides the judge's standard") {
    check_passes_in_silence(judged_silent("poj-2406", needs_cpp11, {"STD=c++17"}));
    check_says(judged_silent("cses-1753", needs_cpp20, {"STD=11"}), 1, "CE ");
}

TEST_CASE("learner: ONLINE_JUDGE is defined where the judge defines it") {
    const string code = "int main() {\n#ifndef ONLINE_JUDGE\nreturn 3;\n#endif\n}\n";
    check_passes_in_silence(judged_silent("cses-1753", code));
    check_says(judged_silent("kattis-stringmatching", code), 1, "exit status 3");
}

TEST_CASE("learner: a judge on Windows takes that system's spellings, and others do not") {
    const string code = R"(#include <Bits\stdc++.h>
char s[99];
int main() { gets(s); __int64 n = 1LL << 40; sprintf(s, "%14I64d", n); return atoll(s) != n; }
)";
    check_passes_in_silence(judged_silent("codeforces-126b", code));
    check_passes_in_silence(judged_silent("hdu-2087", code));
    check_says(judged_silent("hdu-2087", code + "oops"), 1, "mine.cpp:4:");
    check_says(judged_silent("cses-1753", code), 1, "CE ");
}

TEST_CASE("learner: a .c file is C, and another language needs CMD") {
    check_passes_in_silence(judged_silent(
        "cses-1753", "int main(void) { int new = sizeof 'a'; return new == 1; }", {}, "mine.c"));
    check_says(judged("cses-1753", "puts 1", {}, "mine.rb"), 1, "For another language, use CMD=");
}

TEST_CASE("learner: CMD is judged and stressed") {
    const string right = "CMD=" + (build_folder() / "naive/cyclic-substring").string() + " | cat";
    check_says(runner("judge", {"P=hdu-2203", right, "DATA=testdata/cyclic-substring"}), 0,
               " 0 failed");
    check_says(runner("stress", {"P=cses-1753", "CMD=echo 0"}), 1, "input:\n    a\n    a\n");
}

TEST_CASE("learner: a class has the whole library, and may have a main and a print of its own") {
    check_passes_in_silence(
        judged("leetcode-28", "class Solution { queue<int> q; regex* r; public: " + str_str +
                                  "};\nint main() { puts(\"mine\"); }\n"));
}

TEST_CASE("learner: a missing class or a wrong signature gets one line") {
    for (const string& code : {str_str, "class Solution { " + str_str + "};",
                               string("struct Solution { int strStr(string h) { return 0; } };")}) {
        const Run run = judged("leetcode-28", code);
        check_says(run, 1, "int strStr(string haystack, string needle)");
        CHECK(copies(run.output, "\n") == 1);
    }
    check_says(judged("leetcode-28", "struct Solution { int strStr(string, string) { oops; } };"),
               1, "oops");
}

TEST_CASE("learner: where a limit is unknown it is generous, but not for our own solutions") {
    check_says(judged_silent("uva-1328", "int main() {}"), 0, "5 s*, 256 MB*");
    check_says(runner("judge", {"P=uva-1328", "DATA=testdata/prefix-periodicity/statement.in"}), 0,
               "1 s*, 32 MB*");
}

TEST_CASE("learner: two judges that share a file compare in their own ways") {
    const Scratch data;
    data.write("1.out", "1\n2\n");
    const string folder = "DATA=" + data.write("1.in", "a\naa\n.\n").string();
    check_says(runner("judge", {"P=kattis-powerstrings", "CMD=echo 1 2", folder}), 0, "AC ");
    check_says(runner("judge", {"P=poj-2406", "CMD=echo 1 2", folder}), 1, "PE ");
}

TEST_CASE("failure: a small input is shown, and a large one points to make stress") {
    const Run run = runner("judge", {"P=cses-1753", "CMD=echo 0"});
    check_says(run, 1, "    input:\n");
    const Scratch data;
    data.write("1.out", "9999\n");
    const fs::path large = data.write("1.in", string(9999, 'a') + "\na\n");
    check_says(runner("judge", {"P=cses-1753", "CMD=echo 0", "DATA=" + large.string()}), 1,
               "try: make stress P=cses-1753 CMD='echo 0'\n");
}

TEST_CASE("failure: freopen is named unless it is guarded, and writes nothing here") {
    const string call = "\nif (!freopen(\"stray.txt\", \"w\", stdout)) return 1;\n";
    check_says(judged("cses-1753", "#include <cstdio>\nint main() {" + call + "}"), 1,
               "note: freopen");
    CHECK_FALSE(fs::remove("stray.txt"));
    const Run guarded = judged("cses-1753", "#include <cstdio>\nint main() { puts(\"x\");\n"
                                            "#ifndef ONLINE_JUDGE" +
                                                call + "#endif\n}");
    check_says(guarded, 1, "WA ");
    CHECK_FALSE(contains(guarded.output, "note:"));
}

TEST_CASE("failure: endl is blamed only where the time went into it" *
          doctest::skip(relaxed_limits())) {
    const string start = "#include <iostream>\nint main() { for (volatile int i = 1;;) if (";
    check_says(judged("cses-1753", start + "i) std::cout << std::endl; }"), 1, "note: the time");
    const Run looping = judged("cses-1753", start + "!i) std::cout << std::endl; }");
    check_says(looping, 1, "an endless loop");
    CHECK_FALSE(contains(looping.output, "flushes"));
}

TEST_CASE("failure: an input in UTF-16, and HDU 2203's longer word") {
    const Scratch data;
    data.write("1.out", "no\n");
    const Command variables = {"P=hdu-2203", "CMD=echo yes", "DATA=" + (data / "1.in").string()};
    data.write("1.in", string("\xff\xfex\0 \0y\0", 8));
    check_says(runner("judge", variables), 1, "note: this input is in UTF-16");
    data.write("1.in", "ab\naba\n");
    check_says(runner("judge", variables), 1, "HDU seems not to test this");
    data.write("1.in", "ab\nc\n");
    CHECK_FALSE(contains(runner("judge", variables).output, "note:"));
}
