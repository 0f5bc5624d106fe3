// What is said after a broken limit, through the real command. A measured time is never compared.
#include "../support/runner.hpp"

namespace {

using std::string;

void check_was_at(const Run& run, const string& place) {
    check_says(run, 1, "When we stopped it, it was here:");
    check_says(run, 1, place + ":  ");
}

// The programs below loop for 1.5 s of processor time, so that the longer run is short.
const string c_start = "#include <stdio.h>\n#include <time.h>\n"
                       "#define BUSY (clock() < CLOCKS_PER_SEC * 3 / 2)\n";

} // namespace

TEST_CASE("limits: a TLE names the innermost line, in C and C++" *
          doctest::skip(settings.relaxed)) {
    if (!has_sanitizers_here()) return;
    const string code = c_start + "void search(void) {\nwhile (BUSY) continue;\n}\n"
                                  "int main(void) { search(); return 0; }\n";
    for (const string file : {"mine.c", "mine.cpp"}) {
        const Run run = judged_silent("cses-1753", code, {}, file);
        check_cause(run, "With more time it gives the right answer, after ");
        check_was_at(run, file + ":5");
        check_says(run, 1, file + ":7:  int main(void) { search();");
        check_says(run, 1, "\n    called from ");
        check_silent_on(run, "printing");
    }
}

TEST_CASE("limits: and in Python, in a thread, under any name" * doctest::skip(settings.relaxed)) {
    if (!has_python()) return;
    const string code = "import threading, time\ndef search():\n"
                        "    while time.process_time() < 1.5: pass\n"
                        "threading.Thread(target=search).start()\n";
    check_was_at(judged_silent("cses-1753", code, {}, "\u9898\u00e9.py"), "\u00e9.py:3");
}

TEST_CASE("limits: a thread that only waits is not shown" * doctest::skip(settings.relaxed)) {
    if (has_sanitizers_here()) {
        const Run run = judged_silent(
            "cses-1753", c_start + "#include <thread>\nvoid search() { while (BUSY) continue; }\n"
                                   "int main() { std::thread(search).join(); }\n");
        check_was_at(run, "mine.cpp:5");
        check_silent_on(run, "mine.cpp:6");
    }
    if (!has_python()) return;
    const string code = "import threading, time\ndef idle(): time.sleep(9)\n"
                        "threading.Thread(target=idle, daemon=True).start()\n"
                        "while time.process_time() < 1.5: pass\n";
    check_was_at(judged_silent("cses-1753", code, {}, "mine.py"), "mine.py:4");
}

TEST_CASE("limits: PyPy gives the true line, and its caller" * doctest::skip(settings.relaxed)) {
    if (!can_run("pypy3 -c pass")) return;
    const string code = "import time\ndef search():\n    x = 0\n    while time.process_time() < "
                        "1.5: x += 1\nsearch()\n";
    const Run run = judged_silent("cses-1753", code, {"PYTHON=pypy3"}, "mine.py");
    check_was_at(run, "mine.py:4");
    check_says(run, 1, "mine.py:5:  search()");
}

TEST_CASE("limits: and in Java, in the thread that works" * doctest::skip(settings.relaxed)) {
    if (!has_java()) return;
    const string code = R"(class Main { public static void main(String[] args) throws Exception {
    Thread search = new Thread(() -> {
        while (java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() < 2e9) {}
    });
    search.start();
    search.join();
} })";
    check_was_at(judged_silent("cses-1753", code, {}, "mine.java"), "mine.java:3");
}

TEST_CASE("limits: and in a class that never ends" * doctest::skip(settings.relaxed)) {
    if (!has_python()) return;
    const Run run = judged("leetcode-28",
                           "class Solution:\n def strStr(self, h, n):\n"
                           "  while h: n = h\n",
                           {}, "mine.py");
    check_cause(run, "It did not end in ");
    check_says(run, 1, ", on this tiny input.");
    check_was_at(run, "mine.py:3");
}

TEST_CASE("limits: an OLE names its line, and a slow printer gets advice" *
          doctest::skip(settings.relaxed)) {
    if (!has_sanitizers_here()) return;
    const auto printing = [](const string& loop) {
        return judged_silent("cses-1753", c_start + "int main(void) {\n" + loop + "\n}", {}, "a.c");
    };
    const Run flood = printing(R"(for (;;) printf("%999d", 1);)");
    check_says(flood, 1, "OLE on 1 ");
    check_was_at(flood, "a.c:5");
    check_says(printing(R"(while (BUSY) printf("1 2 3 "), fflush(stdout);)"), 1,
               "print it at once");
    check_silent_on(printing(R"(while (BUSY || printf("1") < 0) continue;)"), "print it at once");
}

TEST_CASE("limits: a command gets the longer run, but no line" * doctest::skip(settings.relaxed)) {
    const Run slow = on_case("hdu-2087", tool("misbehave") + " slow-start", "#\n", "ok\n");
    check_cause(slow, "With more time it gives the right answer, after ");
    check_silent_on(slow, "stopped it");
    check_no_cause(on_case("hdu-2087", tool("misbehave") + " sleep", "#\n", "ok\n"));
}

TEST_CASE("limits: after a TLE, a change that is only just in time is no cure" *
          doctest::skip(settings.relaxed)) {
    const auto without_the_cr = [](const string& how) {
        const string script = "[ $(wc -c) = 3 ] && how=slow-start || how=" + how + "; ";
        return on_case("hdu-2087", script + tool("misbehave") + " $how", "#\r\n", "ok\n");
    };
    check_cause(without_the_cr("nothing"), "It passes when the lines end in LF");
    check_silent_on(without_the_cr("half-a-second"), "It passes when");
}

TEST_CASE("limits: memory on a tiny input") {
    const string allocate = tool("misbehave") + " allocate";
    const Run tiny = on_case("hdu-2087", allocate, "#\n", "");
    check_cause(tiny, "It is over the memory limit even on this tiny input. A CMD also pays");
    check_no_cause(on_case("hdu-3746", allocate, "1\n" + string(30000, 'a') + '\n', "0\n"));
}

TEST_CASE("limits: what make stress prints for a TLE fails under the real limits too") {
    const string command = tool("misbehave") +
                           " half-a-second >&2; read t; read p; "
                           "while [ ${#t} -gt 1 ] && [ ${#p} -gt 1 ]; do :; done; echo \"$t\" | "
                           "grep -o \"$p\" | wc -l";
    const Run run = runner("stress", {"P=cses-1753", "CMD=" + command});
    check_says(run, 1, "TLE on this input:\n    aa\n    aa\n");
    check_cause(run, "It did not end in ");
}
