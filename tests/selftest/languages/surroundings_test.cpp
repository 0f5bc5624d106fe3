// What lies outside a learner's code must not change its verdict: the shell, the toolchain's own
// faults, and the way an editor saved the file.
#include "../../judge/languages/environment.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

const string idle_java = "class Main { public static void main(String[] args) {} }\n";

// A PATH= that finds this script first.
string path_with(const Scratch& folder, const string& name, const string& script) {
    const fs::path file = folder.write(name, "#!/bin/sh\n" + script + '\n');
    fs::permissions(file, fs::perms::owner_all);
    return "PATH=" + file.parent_path().string() + ':' + variable("PATH");
}

void check_no_verdict(const Run& run, const string& words) {
    check_says(run, 1, words);
    CHECK(starts_with(run.output, "error: "));
    check_silent_on(run, " failed\n");
}

string in_utf16(const string& ascii) {
    string bytes = "\xff\xfe";
    for (const char letter : ascii) bytes += {letter, '\0'};
    return bytes;
}

} // namespace

TEST_CASE("shell: its settings reach neither the build nor the run of a SRC") {
    const Command exported = {"PYTHONUNBUFFERED=1", "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                              "FORCE_COLOR=1",      "ASAN_OPTIONS=color=never",
                              "LANGUAGE=de",        "ANY_OTHER=1"};
    string code = "#include <cstdlib>\nint main() { return 0";
    for (const char* name : {"PYTHONUNBUFFERED", "FORCE_COLOR", "LANGUAGE", "ANY_OTHER"})
        code.append(" || getenv(\"").append(name).append("\")");
    const Scratch scratch;
    const fs::path fussy = scratch.write("fussy.sh", "[ -z \"$LANGUAGE$ANY_OTHER\" ] && exec " +
                                                         settings.compiler + " \"$@\"");
    check_passes_in_silence(
        judged_silent("cses-1753", code + "; }", exported + Command{"CXX=sh " + fussy.string()}));

    if (has_sanitizers_here())
        check_passes_in_silence(judged("leetcode-28",
                                       "int strStr(char* h, char* n) { h = strdup(h); n = "
                                       "strstr(h, n); return n ? n - h : -1; }",
                                       exported, "leaks.c"));
    if (has_python())
        check_passes_in_silence(judged_silent(
            "cses-1753", "import sys\nassert not sys.stdout.write_through", exported, "a.py"));
    if (has_java())
        check_passes_in_silence(judged_silent("cses-1753", idle_java, exported, "a.java"));
}

TEST_CASE("shell: what finds a library is kept, and a CMD keeps everything") {
    const Scratch library;
    const string folder = library.write("zero.h", "int zero;\n").parent_path(),
                 code = "#include <zero.h>\nint main() { return zero; }\n";
    check_passes_in_silence(judged_silent("cses-1753", code, {"CPLUS_INCLUDE_PATH=" + folder}));
    check_passes_in_silence(judged_silent("cses-1753", code, {"SHELL_FLAGS=-I " + folder}));
    Settings linking;
    linking.exported_flags = "-Wl,-z -Wl,now -Wl,-rpath -Wl,/dir -DLOCAL -L /lib -include a.h";
    CHECK(compiler_with(linking, "-O2") ==
          words(linking.compiler + " -Wl,-rpath -Wl,/dir -L /lib -O2"));
    library.write("zero.py", "");
    if (has_python())
        check_passes_in_silence(
            judged_silent("cses-1753", "import zero", {"PYTHONPATH=" + folder}, "a.py"));

    const Scratch data;
    check_passes_in_silence(runner("judge", {"P=cses-1753", "CMD=echo $ANY_OTHER", "ANY_OTHER=1",
                                             one_case(data, "a\na\n", "1\n")}));
}

TEST_CASE("shell: a typed flag adds to the judge's and stays, and an exported one does not count") {
    const Scratch data;
    const Command files = {
        data.write("a.cpp", "int main() {\n#if LOCAL && __OPTIMIZE__\nreturn 3;\n#endif\n}\n"),
        one_case(data, "", "")};
    const auto built = fs::last_write_time(tool("judge"));
    const Run typed =
        make(R"(make judge P=cses-1753 SRC="$1" "$2" CXXFLAGS=-DLOCAL STD=17)", files);
    check_says(typed, 2, "exit status 3");
    check_says(typed, 2, "a.cpp STD=17 CXXFLAGS=-DLOCAL ");
    CHECK((fs::last_write_time(tool("judge")) == built));
    check_passes_in_silence(
        judged_silent("cses-1753", "int ONLINE_JUDGE; int main() {}", {"FLAGS=-UONLINE_JUDGE"}));
    // Only the runner's flags are printed, since an exported flag would rebuild our tools.
    const Run exported =
        make(R"(echo 'flags: ; echo $(FLAGS) / $(SHELL_FLAGS)' >"$1"; )"
             R"(CXXFLAGS=-DLOCAL make -f Makefile -f "$1" flags SRC=a FOR_A_SRC=1)",
             {data / "more.mk"});
    check_says(exported, 0, "-O2 -Wall -Wextra / -DLOCAL");
    check_passes_in_silence(
        runner("judge", {"P=cses-1753", "SRC=" + files[0], files[1], "SHELL_FLAGS=-DLOCAL"}));
}

TEST_CASE("machine: no room to write, or no right to run, gives no verdict") {
    const Scratch data;
    const auto with_little_room = [&](const string& input, const string& what) {
        return shell(R"(ulimit -f 100; exec env STD= SRC= CMD= P=cses-1753 "$@" judge 2>&1)",
                     {what, one_case(data, input, "1\n"), tool("judge")});
    };
    const string large =
        "SRC=" + data.write("a.c", "char a[999999] = {1};\nint main() {}").string();
    for (const string& what : {string("CMD=head -c 999999 /dev/zero"), large})
        check_no_verdict(with_little_room("a\na\n", what),
                         what == large ? "nothing was" : "ulimit");

    const fs::path no_exec = data.write(
        "cc.sh", settings.compiler + R"( "$@" && for last; do :; done && chmod -f -x "$last"; :)");
    check_no_verdict(judged("cses-1753", "int main() {}", {"CXX=sh " + no_exec.string()}),
                     "noexec");
}

TEST_CASE("toolchain: a JDK that is chosen by the folder is found from the user's") {
    if (!has_java()) return;
    const Scratch bin;
    const string real = trimmed(shell("command -v javac").output);
    path_with(bin, "java", "exit 1");
    check_passes_in_silence(judged_silent(
        "cses-1753", idle_java,
        {path_with(bin, "javac", "[ -f Makefile ] && exec " + real + " \"$@\"")}, "a.java"));
}

TEST_CASE("toolchain: a missing one gets one line") {
    check_one_line(judged("cses-1753", "pass", {"PYTHON=no-such-python"}, "a.py"), "PYTHON=");
    check_one_line(judged("cses-1753", idle_java, {"PATH=/nowhere"}, "a.java"), "Install a JDK");
    check_one_line(judged("cses-1753", "int main() {}", {"CXX=no-such-compiler"}), "CXX=");
}

TEST_CASE("toolchain: one that cannot start gives no verdict, and leaves no file") {
    const string broken = "case $* in *ErrorFile=*) ;; *) touch left-by-a-crash.log; esac\n"
                          "echo It is out of order. >&2; exit 1";
    for (const bool in_javac : {true, false}) {
        const Scratch bin;
        path_with(bin, "java", broken);
        const string path = path_with(bin, "javac", in_javac ? broken : "true");
        check_no_verdict(judged("cses-1753", idle_java, {path}, "a.java"), "It is out of order.");
        CHECK_FALSE(fs::remove("left-by-a-crash.log"));
    }
    check_no_verdict(judged("cses-1753", "pass", {"PYTHON=false"}, "a.py"), "nothing was judged");
    for (const char* file : {"a.c", "a.cpp"})
        check_no_verdict(judged("cses-1753", "int main() {}", {"CXX=false"}, file),
                         "nothing was judged");
}

TEST_CASE("toolchain: Python 2 gets one line for a class") {
    const Scratch scratch;
    const fs::path old = scratch.write("old.sh", "echo /no/such/python2; echo 2");
    check_one_line(judged("leetcode-28", "pass", {"PYTHON=sh " + old.string()}, "a.py"),
                   "a class needs Python 3");
}

TEST_CASE("editor: a file is judged in any encoding, and its lines keep their numbers") {
    const auto check_each_encoding = [](const string& comment, const string& code,
                                        const string& crash, const string& file) {
        for (const string& start : {comment + " \xd7\xd6\xb7\xfb\xb4\xae\n", // GBK
                                    comment + " caf\xe9\n",                  // Latin-1
                                    "\xef\xbb\xbf" + comment + " caf\xc3\xa9\r\n"})
            check_passes_in_silence(judged_silent("cses-1753", start + code, {}, file));
        check_passes_in_silence(judged_silent("cses-1753", in_utf16(code), {}, file));
        if (!crash.empty())
            check_says(judged_silent("cses-1753", comment + " caf\xe9\n" + crash, {}, file), 1,
                       file + ":2: ");
    };
    check_each_encoding("//", "int main() {}\n", "", "a.cpp");
    if (has_python()) check_each_encoding("#", "pass\n", "[][0]\n", "a.py");
    if (has_java())
        check_each_encoding("//", idle_java, replaced(idle_java, "{}", "{ args[0] = null; }"),
                            "a.java");
}
