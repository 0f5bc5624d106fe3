// The limits that Java and Python get, and the names of their crashes.
#include "../../judge/languages/submission.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

// `body` starts on line 2.
Run java_main(const string& problem, const string& body) {
    return judged_silent(problem,
                         "class Main { public static void main(String[] args) {\n" + body + "\n} }",
                         {}, "a.java");
}

void check_stops_at(const Run& run, const string& verdict, const string& place) {
    check_says(run, 1, verdict + " on 1 ");
    check_says(run, 1, place);
}

} // namespace

TEST_CASE("runtimes: what the start takes is added to the limits") {
    const Contestant usual = contestant(settings, {}, choose("hdu-2087"));
    Program program = {usual, "a slow runtime"};
    allow_start_up(settings, program, "it", {fs::absolute(tool("misbehave")), "half-a-second"});
    CHECK(program.who.limits.seconds >= usual.limits.seconds + 0.45);

    if (!has_python()) return;
    const Scratch heavy;
    heavy.write("sitecustomize.py", "ballast = b'x' * (150 << 20)\n");
    const Run run =
        judged_silent("luogu-p4824", "pass", {"PYTHONPATH=" + (heavy / "").string()}, "a.py");
    check_says(run, 0, " MB to start python3");
    check_says(judged("luogu-p4824", "x = b'x' * (150 << 20)", {}, "a.py"), 1, "MLE on 1 ");
}

TEST_CASE("runtimes: Python gets our limits where the judge's are not known, or are not for it") {
    if (!has_python()) return;
    const auto on = [](const char* problem) {
        return judged_silent(problem, "x = b'x' * (60 << 20)", {}, "a.py");
    };
    check_says(on("uva-1328"), 0, "10 s*, 256 MB*");
    check_says(on("hdu-1358"), 0, "10 s*, 256 MB*");
    check_says(on("poj-2406"), 0, "* our own limit, because POJ does not seem to offer Python");
    check_says(on("cses-1753"), 0, "1 s, 512 MB");
}

TEST_CASE("runtimes: Python 2 is named, and a class finds the rarer modules too") {
    if (!has_python()) return;
    for (const char* code : {"raw_input()", "print 1"})
        check_says(judged("cses-1753", code, {}, "a.py"), 1, "This looks like Python 2");
    const string start = "class Solution:\n def strStr(self, h, n):\n  return h.find(n) if ";
    for (const char* test : {"json.dumps and io.StringIO and datetime.date and statistics.mean",
                             "'statis' + 'tics' not in globals()"})
        check_passes_in_silence(judged("leetcode-28", start + test + " else 7", {}, "a.py"));
}

TEST_CASE("runtimes: in Java one array can take nearly all the memory, but not more") {
    if (!has_java()) return;
    const string array = "byte[] all = new byte[SIZE << 20]; java.util.Arrays.fill(all, (byte) 1);";
    const Run fits = java_main("hdu-3746", replaced(array, "SIZE", "28")),
              too_large = java_main("hdu-2087", replaced(array, "SIZE", "36"));
    check_says(fits, 0, "1 passed, 0 failed");
    check_says(too_large, 1, "MLE on 1 ");
    check_says(fits, 0, "HDU gives Java 2.00 s");
    check_silent_on(too_large, "HDU gives Java");
}

TEST_CASE("runtimes: an endless recursion gets its line") {
    if (has_java())
        check_stops_at(java_main("cses-1753", "main(args);"), "RE",
                       "a.java:2: throws StackOverflowError");
    if (!has_python()) return;
    const string method = "class Solution:\n def strStr(self, h, n):\n  return self.strStr(h, n)\n",
                 program = "import sys\nsys.setrecursionlimit(10**9)\ndef f(): f()\nf()\n";
    const Command little = {"MEMORY=32"}; // it is soon used up
    check_says(judged("leetcode-28", method, little, "a.py"), 1, "a.py:3: raises RecursionError");
    check_says(judged("hdu-2087", program, little, "a.py"), 1, "a.py:3: raises RecursionError");
}

TEST_CASE("runtimes: a crash in a thread is RE with its line, or MLE") {
    if (has_java()) {
        const string code = "class Main { public static void main(String[] args) {\n"
                            "new Thread(null, () -> {\nBODY\n}, \"\", 1 << 26).start(); } }";
        check_stops_at(judged("cses-1753", replaced(code, "BODY", "args[0] = null;"), {}, "a.java"),
                       "RE", "a.java:3: throws ArrayIndexOutOfBoundsException");
        check_stops_at(
            judged("hdu-2087", replaced(code, "BODY", "int[] a = new int[1 << 26];"), {}, "a.java"),
            "MLE", "a.java:3: throws OutOfMemoryError");
    }
    if (!has_python()) return;
    const string code = "import threading\ndef f():\n BODY\nthreading.Thread(target=f).start()\n";
    check_stops_at(judged("cses-1753", replaced(code, "BODY", "[][0]"), {}, "a.py"), "RE",
                   "a.py:3: raises IndexError");
    check_stops_at(judged("cses-1753", replaced(code, "BODY", "[0] * 2**60"), {}, "a.py"), "MLE",
                   "a.py:3: raises MemoryError");
}

TEST_CASE("runtimes: a library's file is not taken for the learner's") {
    if (has_python())
        check_says(judged("cses-1753", "import queue\nqueue.Queue().get_nowait()\n", {}, "e.py"), 1,
                   "e.py:2: raises _queue.Empty");
    if (has_java())
        check_says(judged("cses-1753",
                          "public class Stack { public static void main(String[] args) {\n"
                          "new java.util.Stack<Integer>().peek(); } }",
                          {}, "Stack.java"),
                   1, "Stack.java:2: throws java.util.EmptyStackException");
}
