// A learner runs their file on an input of their own.
#include "../support/runner.hpp"

namespace {

using std::string;

Run run_file(const string& problem, const string& file, const string& code, const string& input) {
    const Scratch scratch;
    return run_on({"env", "CMD=", "STD=", "PYTHON=", "P=" + problem,
                   "SRC=" + scratch.write(file, code).string(), tool("judge"), "run"},
                  input);
}

} // namespace

TEST_CASE("run: all that a program prints is shown, and its files land elsewhere") {
    const Run run =
        run_file("cses-1753", "mine.c",
                 "#include <stdio.h>\nint main(void) { fopen(\"stray.txt\", \"w\"); "
                 "printf(\"table %c\\n\", getchar()); fputs(\"note\", stderr); return 3; }",
                 "x");
    CHECK(run.output == "table x\n");
    check_says(run, 3, "note");
    CHECK_FALSE(fs::remove("stray.txt"));
    check_says(run_file("cses-1753", "mine.c", "int main(void) { __builtin_abort(); }", ""), 1,
               "the program crashed: signal 6");
    const string reader_left = "#include <signal.h>\nint main(void) { return raise(SIGPIPE); }";
    CHECK(run_file("cses-1753", "mine.c", reader_left, "").errors.find("crash") == string::npos);
    check_says(run_file("cses-1753", "mine.c", "oops", ""), 1, "CE ");
}

TEST_CASE("run: a class is called with the site's own example") {
    if (!has_python()) return;
    const string code = "class Solution:\n def strStr(self, h, n):\n  print('table', n)\n"
                        "  return h.find(n)";
    const Run run =
        run_file("leetcode-28", "mine.py", code, R"(haystack = "sadbut", needle = "but")");
    CHECK(run.output == "3\n");
    check_says(run, 0, "table but");
    check_says(run_file("leetcode-28", "mine.py", code, "\"alone\"\n"), 1, "error: ");
}

TEST_CASE("run and judge: an input is sent as plain text, with the line ends that it has") {
    const string echo = "#include <stdio.h>\nint main(void) { for (int c; (c = getchar()) >= 0;) "
                        "printf(\"%d \", c); }";
    for (const string& saved : {string("\xef\xbb\xbf"
                                       "a\r\n"),
                                string("\xff\xfe"
                                       "a\0\r\0\n\0",
                                       8)}) {
        CHECK(run_file("", "mine.c", echo, saved).output == "97 13 10 ");
        const Scratch data;
        check_says(runner("judge", {"P=", "CMD=od -An -tu1", one_case(data, saved, "97 13 10")}), 0,
                   "AC ");
    }
}

TEST_CASE("judge: a pass of the lesson's exercise leads to step 1, which has its own limits") {
    const Run run = runner("judge", {"P=cses-1753", "CMD=" + pasted("cses-1753"), "TIME=9"});
    const string first = path_of_study().at(0).name;
    check_says(run, 0, "start step 1:\n    make start P=" + first + " SRC=" + first + ".cpp");
    check_silent_on(run, "TIME=");
}

TEST_CASE("judge: one input with no answer gets the format's, if that reads it for sure") {
    const Scratch data;
    const string input = "DATA=" + data.write("one.in", "abab\nab\n").string();
    check_says(runner("judge", {"P=cses-1753", "CMD=echo 2", input}), 0,
               "one.in has no answer file, so we worked out the answer.");
    check_says(runner("judge", {"P=cses-1753", "CMD=echo 3", input}), 1, "WA on 1 of 1 case");
    CHECK(entries(data / "").size() == 1);
    check_says(runner("judge", {"P=cses-1753", "CMD=echo 2", "DATA=" + (data / "").string()}), 1,
               "one.out is missing");
    const char* const unclear[][2] = {{"P=cses-1753", "abab\n"},
                                      {"P=poj-3461", "1\nA\nAA\nA\nAA\n"},
                                      {"P=poj-2406", "aa\n.\naa\n.\n"},
                                      {"P=hdu-2087", "aa a\n# a\n#\n"}};
    for (const auto& [problem, text] : unclear) {
        data.write("one.in", text);
        check_says(runner("judge", {problem, "CMD=echo 2", input}), 1, "1 not checked");
    }
}
