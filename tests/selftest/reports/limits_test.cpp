// What is said after a broken limit, through the real command. A measured time is never compared.
#include "quick.hpp"

namespace {

using std::string;

void check_was_at(const Run& run, const string& place) {
    check_says(run, 1, "When we stopped it, it was here:");
    check_says(run, 1, place + ":  ");
}

const string short_limit = "TIME=0.2";

// The programs below loop for twice that limit, so that the longer run is short.
const string c_start = "#include <stdio.h>\n#include <time.h>\n"
                       "#define BUSY (clock() < CLOCKS_PER_SEC * 2 / 5)\n";

// It is not tiny, so a TLE on it gets the longer run.
const string long_input = string(2000, ' ') + "#\n";

Run in_short_time(const string& command, const string& input) {
    const Scratch data;
    return runner("judge",
                  {"P=hdu-2087", "CMD=" + command, one_case(data, input, "ok\n"), short_limit});
}

} // namespace

TEST_CASE("limits: a TLE names the innermost line, in C and C++" *
          doctest::skip(settings.relaxed)) {
    if (!has_sanitizers_here()) return;
    const string code = c_start + "void search(void) {\nwhile (BUSY) continue;\n}\n"
                                  "int main(void) { search(); return 0; }\n";
    for (const string file : {"mine.c", "mine.cpp"}) {
        const Scratch data;
        const Run run =
            judged("cses-1753", code, {one_case(data, long_input, ""), short_limit}, file);
        check_cause(run, "With more time it gives the right answer, after ");
        check_was_at(run, file + ":5");
        check_says(run, 1, file + ":7:  int main(void) { search();");
        check_says(run, 1, "\n    called from ");
        check_silent_on(run, "printing");
        check_silent_on(run, "the loop");
    }
}

TEST_CASE("limits: and in Python, in a thread, under any name" * doctest::skip(settings.relaxed)) {
    if (!has_python()) return;
    const string code = "import threading\ndef search():\n"
                        "    while True: pass\n"
                        "threading.Thread(target=search).start()\n";
    check_was_at(judged_silent("cses-1753", code, {short_limit, bare_python}, "\u9898\u00e9.py"),
                 "\u00e9.py:3");
}

TEST_CASE("limits: a thread that only waits is not shown" * doctest::skip(settings.relaxed)) {
    if (has_sanitizers_here()) {
        const Run run =
            judged_silent("cses-1753",
                          c_start + "#include <thread>\nvoid search() { while (BUSY) continue; }\n"
                                    "int main() { std::thread(search).join(); }\n",
                          {short_limit});
        check_was_at(run, "mine.cpp:5");
        check_silent_on(run, "mine.cpp:6");
    }
    if (!has_python()) return;
    const string code = "import threading, time\ndef idle(): time.sleep(9)\n"
                        "threading.Thread(target=idle, daemon=True).start()\n"
                        "while True: pass\n";
    check_was_at(judged_silent("cses-1753", code, {short_limit, bare_python}, "mine.py"),
                 "mine.py:4");
}

TEST_CASE("limits: PyPy gives the true line, and its caller" * doctest::skip(settings.relaxed)) {
    if (!can_run("pypy3 -c pass")) return;
    const string code = "def search():\n    x = 0\n    while True: x += 1\nsearch()\n";
    const Run run = judged_silent("cses-1753", code, {"PYTHON=pypy3", "TIME=0.4"}, "mine.py");
    check_was_at(run, "mine.py:3");
    check_says(run, 1, "mine.py:4:  search()");
}

TEST_CASE("limits: and in Java, in the thread that works" * doctest::skip(settings.relaxed)) {
    if (!has_java()) return;
    const string code = R"(class Main { public static void main(String[] args) throws Exception {
    Thread search = new Thread(() -> {
        while (args.length == 0) {}
    });
    search.start();
    search.join();
} })";
    check_was_at(judged_silent("cses-1753", code, {"TIME=0.4"}, "mine.java"), "mine.java:3");
}

TEST_CASE("limits: and in a class that never ends" * doctest::skip(settings.relaxed)) {
    if (!has_python()) return;
    const Run run = judged("leetcode-28",
                           "class Solution:\n def strStr(self, h, n):\n"
                           "  while h: n = h\n",
                           {short_limit, bare_python}, "mine.py");
    check_cause(run, "It used its whole limit, on this tiny input.");
    check_was_at(run, "mine.py:3");
}

TEST_CASE("limits: an OLE names its line, and a slow printer gets advice" *
          doctest::skip(settings.relaxed)) {
    if (!has_sanitizers_here()) return;
    const auto printing = [](const string& loop, const string& limit = short_limit) {
        return judged_silent("cses-1753", c_start + "int main(void) {\n" + loop + "\n}", {limit},
                             "a.c");
    };
    const Run flood = printing(R"(for (;;) printf("%999d", 1);)", "TIME=");
    check_says(flood, 1, "OLE on 1 ");
    check_was_at(flood, "a.c:5");
    check_says(printing(R"(while (BUSY) printf("1 2 3 "), fflush(stdout);)"), 1,
               "print it at once");
    check_silent_on(printing(R"(while (BUSY || printf("1") < 0) continue;)"), "print it at once");
}

TEST_CASE("limits: a command gets the longer run, but no line" * doctest::skip(settings.relaxed)) {
    const string slow = tool("misbehave") + " half-a-second";
    const Run right = in_short_time(slow, long_input);
    check_cause(right, "With more time it gives the right answer, after ");
    check_silent_on(right, "stopped it");
    check_no_cause(in_short_time(tool("misbehave") + " sleep", long_input));
    check_cause(in_short_time(tool("misbehave") + " loop", long_input),
                "It did not end in 3 s either.");

    const Scratch ran; // only the first run is slow
    const Run once =
        in_short_time("mkdir " + (ran / "once").string() + " 2>&- && " + slow, long_input);
    check_cause(once, "We ran it again, and it ended after ");
    check_silent_on(once, "more time");

    // With no answer, it can neither pass nor fail.
    const Scratch data;
    const Run open =
        runner("judge", {"P=", "CMD=" + slow, "DATA=" + data.write("1.in", long_input).string(),
                         short_limit});
    check_cause(open, "With more time it ends after ");
    check_silent_on(open, "it fails");
}

TEST_CASE("limits: a tiny input gets more time only if it stands for a long text" *
          doctest::skip(settings.relaxed)) {
    const Scratch data;
    const string slow = "CMD=" + tool("misbehave") + " half-a-second";
    check_says(
        runner("judge", {"P=cses-1112", slow, one_case(data, "1000\nA\n", "7\n"), short_limit}), 1,
        ", but it fails.");
}

TEST_CASE("limits: after a TLE, a change that is only just in time is no cure" *
          doctest::skip(settings.relaxed)) {
    const auto without_the_cr = [](const string& how) {
        const string script = "[ $(wc -c) = 3 ] && how=loop || how=" + how + "; ";
        return in_short_time(script + tool("misbehave") + " $how", "#\r\n");
    };
    check_cause(without_the_cr("nothing"), "It passes when the lines end in LF");
    check_silent_on(without_the_cr("a-tenth"), "It passes when");
}

TEST_CASE("limits: memory on a tiny input") {
    const string allocate = tool("misbehave") + " allocate";
    const Run tiny = on_case("hdu-2087", allocate, "#\n", "");
    check_cause(tiny, "It is over the memory limit even on this tiny input. A CMD also pays");
    check_no_cause(on_case("hdu-3746", allocate, "1\n" + string(30000, 'a') + '\n', "0\n"));
}

TEST_CASE("limits: what make stress prints for a TLE fails under the real limits too") {
    const string command = tool("misbehave") +
                           " a-tenth >&2; read t; read p; "
                           "while [ ${#t} -gt 1 ] && [ ${#p} -gt 1 ]; do :; done; echo \"$t\" | "
                           "grep -o \"$p\" | wc -l";
    const Run run = runner("stress", {"P=cses-1753", "CMD=" + command, short_limit});
    check_says(run, 1, "TLE on this input:\n    aa\n    aa\n");
    check_cause(run, "It used its whole limit");
}
