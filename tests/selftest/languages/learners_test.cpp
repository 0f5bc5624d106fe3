// How a learner's C and C++ is compiled and run.
#include "../support/runner.hpp"

namespace {

using std::string;

const string needs_cpp98 = "#include <cstdio>\n#include <iterator>\nusing namespace std;\n"
                           "int next[9]; char s[9];\nint main() { gets(s); return next[0]; }\n";
const string needs_cpp11 = "int main() { int a[1] = {}; for (int x : a) return x; }\n";
const string needs_cpp20 = "#include <span>\nint main() { return std::span<int>().size(); }\n";
const string str_str = "int strStr(string h, string n) { return h.find(n); }";

// Optimizing a class with its driver and the whole library takes many seconds.
Run judged_class(const string& code) {
    return judged("leetcode-28", code, {"FLAGS=" + settings.flags + " -O0", "STD=17"});
}

} // namespace

TEST_CASE("learner: code is compiled under its judge's standard") {
    check_passes_in_silence(judged_silent("poj-2406", needs_cpp98));
    check_passes_in_silence(judged_silent(
        "luogu-p3375", "#include <iostream>\nchar s[9];\nint main() { std::cin >> s + 1; }\n"));
    check_passes_in_silence(judged_silent("kattis-powerstrings", needs_cpp20));
}

TEST_CASE("learner: code for another standard is judged under that, with a warning") {
    const Run on_poj = judged_silent("poj-2406", needs_cpp11),
              on_cses = judged_silent("cses-1753", needs_cpp20);
    check_says(on_poj, 0, "POJ would not compile it");
    check_says(on_poj, 0, "mine.cpp:1:");
    check_says(on_cses, 0, "On CSES, pick C++20");
    check_says(on_cses, 0, "mine.cpp:2:");
    check_says(judged_silent("kattis-powerstrings", needs_cpp98), 0, "Kattis would not compile it");
    check_says(judged_silent("poj-2406", "int main() { oops; }"), 1, "oops");
}

TEST_CASE("learner: a typing slip is compiled in full only once, and not under every standard") {
    const Scratch scratch;
    const fs::path spy = scratch.write("spy.sh",
                                       R"(case " $* " in *' -E '*) ;; *) echo "$@" >>"$0.log"; esac
        exec )" + settings.compiler + " \"$@\"");
    check_says(judged_silent("cses-1753", "int main() { return 0 }", {"CXX=sh " + spy.string()}), 1,
               "CE ");
    const string log = read_file(spy.string() + ".log");
    CHECK(copies(log, "mine.cpp") == copies(log, "-fsyntax-only") + 1);
    CHECK(copies(log, "-fsyntax-only") == 3);
    // Here the oldest and the newest both fail too, but not in the same way.
    check_says(judged_silent("cses-1753", "int main() { auto f = [](auto) {}; return 0; }\n"
                                          "void g() throw(int) {}\n"),
               0, "judged as C++14");
}

TEST_CASE("learner: a missing AtCoder header, and C++ in a .c file, get one line each") {
    check_one_line(judged_silent("atcoder-abc430-e", "#include <atcoder/string>\nint main() {}"),
                   "CPLUS_INCLUDE_PATH=");
    check_one_line(judged_silent("cses-1753", "#include <vector>\nint main() {}", {}, "mine.c"),
                   "Rename it to .cpp");
}

TEST_CASE("learner: POJ forgives trailing whitespace, but HDU and our own stored files do not") {
    const Scratch data;
    const string one = one_case(data, "2\naa\n0\n", "Test case #1\n2 2\n\n");
    const string loose = R"(CMD=printf 'Test case #1 \n2 2\n')";
    check_says(runner("judge", {"P=poj-1961", loose, one}), 0, "AC ");
    check_says(runner("judge", {"P=hdu-1358", loose, one}), 1, "PE ");
    CHECK(choose("poj-1961").compare() == Compare::exact);
}

TEST_CASE("learner: LeetCode runs AddressSanitizer, and a compiler without it is said to be so") {
    const string reads_past = "int strStr(char* h, char* n) { volatile char c = h[strlen(h) + 1]; "
                              "char* at = strstr(h, n); return at ? at - h : -1; }";
    const Scratch scratch;
    const fs::path plain = scratch.write(
        "plain.sh", "case $* in *-fsanitize*) exit 1; esac; exec " + settings.compiler + " \"$@\"");
    check_says(
        judged("leetcode-28", reads_past, {"CXX=sh " + plain.string(), "FLAGS=-O2"}, "mine.c"), 0,
        "your compiler does not have it");
    if (!can_run("echo 'int main() {}' | $CXX -fsanitize=address -x c++ - -o /dev/null")) return;
    check_says(judged("leetcode-28", reads_past, {}, "mine.c"), 1,
               "mine.c:1: reads past the end of an array");
}

TEST_CASE("learner: on LeetCode a signed overflow is RE in C++, and an unsigned one is not") {
    if (!has_sanitizers_here()) return;
    const string code = R"(struct Solution { int strStr(string h, string n) {
    volatile long long hash = 1;
    for (int i = 0; i < 20; ++i) hash = hash * 131 + h[0];
    return h.find(n);
} };)";
    const Run run = judged_class(code);
    check_says(run, 1, "RE on 1 ");
    check_says(run, 1, "mine.cpp:3: overflow: ");
    check_passes_in_silence(judged_class(replaced(code, "long long", "unsigned")));
}

TEST_CASE("learner: for an old judge, a missing return is built without optimization") {
    const string main = "\nint main() {\nfill();\n#if __OPTIMIZE__ || !_GLIBCXX_NO_ASSERTIONS\n"
                        "return 3;\n#endif\n}\n",
                 code = "int table[9];\nint fill() { table[0] = 1; }" + main;
    Command compilers = {settings.compiler};
    if (can_run("clang++ --version")) compilers.push_back("clang++");
    for (const string& compiler : compilers)
        check_says(judged_silent("hdu-2087", code, {"CXX=" + compiler, "FLAGS=-O2"}), 0,
                   "built without optimization");
    check_says(judged_silent("hdu-2087", replaced(code, "int fill", "void fill"), {"FLAGS=-O2"}), 1,
               "exit status 3");
}

TEST_CASE("learner: POJ has no bits/stdc++.h") {
    check_says(judged_silent("poj-2406", "#include <bits/stdc++.h>\nint main() {}"), 0,
               "POJ does not seem to have <bits/stdc++.h>");
    check_passes_in_silence(
        judged_silent("poj-2406", "// #include <bits/stdc++.h>\nint main() {}"));
}

TEST_CASE("learner: under libc++, a program that uses cin gets three times the time") {
    if (!can_run("echo '#include <string>' | clang++ -stdlib=libc++ -fsyntax-only -x c++ -"))
        return;
    const auto with = [](const string& library, const string& statement) {
        return judged_silent("cses-1753", "#include <iostream>\nint main() { " + statement + "; }",
                             {"CXX=clang++ -stdlib=" + library});
    };
    check_says(with("libc++", "std::cin.get()"), 0, "1 s, 512 MB; three times the time");
    check_silent_on(with("libc++", "getchar()"), "three times");
    check_silent_on(with("libstdc++", "std::cin.get()"), "three times");
}

TEST_CASE("learner: sanitizers that never reach main count as missing") {
    const Scratch scratch;
    const fs::path spins = scratch.write(
        "spins.sh", "case $* in *' -E '*) ;; *-fsanitize*) for last; do :; done; "
                    "echo 'while :; do :; done' >\"$last\"; exec chmod +x \"$last\"; esac; exec " +
                        settings.compiler + " \"$@\"");
    check_says(
        judged("leetcode-28",
               "int strStr(char* h, char* n) { return strstr(h, n) ? strstr(h, n) - h : -1; }",
               {"CXX=sh " + spins.string(), "FLAGS=-O2"}, "mine.c"),
        0, "your compiler does not have it");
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
    const string start = "#include <Sys\\Types.h>\n#include <StdIO.h>\n#include <stdlib.h>\n",
                 code = R"(char s[99];
int main() { gets(s); __int64 n = 1LL << 40; sprintf(s, "%14I64d", n); return atoll(s) != n; }
)";
    check_passes_in_silence(judged_silent("codeforces-126b", "#include <Bits\\stdc++.h>\n" + code));
    check_passes_in_silence(judged_silent("hdu-2087", start + code));
    check_says(judged_silent("hdu-2087", start + code + "oops"), 1, "mine.cpp:6:");
    check_says(judged_silent("cses-1753", start + code), 1, "CE ");
}

TEST_CASE("learner: a .c file is C with its maths library, and another language needs CMD") {
    const string code = "#include <math.h>\nvolatile int new = sizeof 'a';\n"
                        "int main(void) { return log(new) < 1; }";
    check_passes_in_silence(judged_silent("cses-1753", code, {}, "mine.c"));
    check_says(judged("cses-1753", "puts 1", {}, "mine.rb"), 1, "For another language, use CMD=");
}

TEST_CASE("learner: CMD is judged and stressed") {
    const string right = "CMD=" + (settings.build / "naive/cyclic-substring").string() + " | cat";
    check_says(runner("judge", {"P=hdu-2203", right, "DATA=testdata/cyclic-substring"}), 0,
               " 0 failed");
    check_says(runner("stress", {"P=cses-1753", "CMD=echo 0"}), 1, "input:\n    a\n    a\n");
}

TEST_CASE("learner: CMD may be longer than the name of a file") {
    const Scratch data;
    const string command = "CMD=echo 1 # " + string(5000, 'x');
    check_says(runner("judge", {"P=cses-1753", command, one_case(data, "a\na\n", "1\n")}), 0,
               "1 passed, 0 failed");
}

TEST_CASE("learner: a class has the whole library, and may have a main and a print of its own") {
    const string code = "class Solution { queue<int> q; regex* r; public: " + str_str +
                        "};\nint main() { puts(\"mine\"); }\n";
    const Scratch folder; // the judge does not have the user's own copy of the header
    folder.write("bits/stdc++.h", "#error not this one\n");
    for (const char* edit : {"int a;", "#include <bits/stdc++.h>"}) // the second is precompiled
        check_passes_in_silence(judged("leetcode-28", "",
                                       {"FLAGS=" + settings.flags + " -O0",
                                        "SRC=" + folder.write("a.cpp", code + edit).string()}));
}

TEST_CASE("learner: a missing class or a wrong signature gets one line") {
    for (const string& code : {str_str, "class Solution { " + str_str + "};",
                               string("struct Solution { int strStr(string h) { return 0; } };")})
        check_one_line(judged_class(code), "int strStr(string haystack, string needle)");
    check_says(judged_class("struct Solution { int strStr(string, string) { oops; } };"), 1,
               "oops");
}

TEST_CASE("learner: where a limit is unknown it is generous, but not for our own solutions") {
    check_says(judged_silent("uva-1328", "int main() {}"), 0, "5 s*, 256 MB*");
    check_says(runner("judge", {"P=uva-1328", "DATA=testdata/prefix-periodicity/statement.in"}), 0,
               "1 s*, 32 MB*");
}

TEST_CASE("learner: two judges that share a file compare in their own ways") {
    const Scratch data;
    const string folder = one_case(data, "a\naa\n.\n", "1\n2\n");
    check_says(runner("judge", {"P=kattis-powerstrings", "CMD=echo 1 2", folder}), 0, "AC ");
    check_says(runner("judge", {"P=poj-2406", "CMD=echo 1 2", folder}), 1, "PE ");
}
