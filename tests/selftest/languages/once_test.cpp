// A program is built once, and a stale one is never judged.
#include "../../judge/system/cache.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

// A user's folder, with a build folder of its own and a compiler that logs its full builds.
struct Desk : Scratch {
    Desk() {
        fs::create_directory(*this / "build");
        fs::create_directory_symlink(fs::absolute(tool("")), *this / "build/tools");
        write("cc.sh", R"(case " $* " in *' -E '*) ;; *) echo "$@" >>"$0.log"; esac; exec )" +
                           settings.compiler + " -DFROM_CC=0 \"$@\"");
    }
    // The file keeps its date and its size.
    void change(const string& name, const string& old, const string& by) const {
        const auto date = fs::last_write_time(*this / name);
        fs::last_write_time(write(name, replaced(read_file(*this / name), old, by)), date);
    }
    Run run(const string& file, const string& flags = "", const string& action = "run") const {
        return runner(action, {"P=", "SRC=" + (*this / file).string(), "FLAGS=" + flags,
                               "CXX=sh " + (*this / "cc.sh").string(), one_case(*this, "", "1\n"),
                               "BUILD=" + (*this / "build").string()});
    }
    // The file is run twice, and compiled this often. The status is never 1, which a CE has too.
    void check(const string& file, const string& flags, int status, std::size_t builds = 1) const {
        write("cc.sh.log", "");
        for (int i = 0; i < 2; ++i) check_says(run(file, flags), status, "");
        CHECK(in_log("\n") == builds);
    }
    std::size_t in_log(const string& text) const {
        return copies(read_file(*this / "cc.sh.log"), text);
    }
    void in_it(const string& script) const {
        REQUIRE(shell("cd \"$1\" && " + script, {*this / ""}).succeeded());
    }
};

} // namespace

TEST_CASE("once: a changed source, header, flag and compiler are each seen") {
    for (const string file : {"a.c", "a.cpp"}) {
        const Desk desk;
        desk.write("a.h", "enum { from_header = 0 };\n");
        desk.write(file,
                   "#include \"a.h\"\nint main() { return 2 + from_header + FLAG + FROM_CC; }");
        desk.check(file, "-DFLAG=0", 2);
        desk.change(file, "return 2", "return 3");
        desk.check(file, "-DFLAG=0", 3);
        desk.change("a.h", "0", "2");
        desk.check(file, "-DFLAG=0", 5);
        desk.check(file, "-DFLAG=4", 9);
        desk.check(file, "-DFLAG=4 -DLOCAL -U OTHER -I/no/such", 9, 0); // they change no code
        desk.change("cc.sh", "CC=0", "CC=8");
        desk.check(file, "-DFLAG=4", 17);

        // The preprocessor shows neither of these changes.
        desk.check(file, "-DFLAG=4 -fno-common", 17);
        desk.change("cc.sh", "; exec ", ";  exec ");
        desk.check(file, "-DFLAG=4 -fno-common", 17);
    }
}

TEST_CASE("once: a file that is saved during its build is not remembered") {
    const Desk desk;
    const string source = desk.write("a.c", "int main() { return 3; }");
    desk.write("next.c", "int main() { return 2; }");
    desk.change("cc.sh", "*) echo",
                "*) mv '" + (desk / "next.c").string() + "' '" + source + "'; echo");
    CHECK(desk.run("a.c").exit_status == 2);
    desk.change("a.c", "2", "3");
    desk.check("a.c", "", 3);
}

TEST_CASE("once: an object that a flag names counts, and an old precompiled header does not") {
    const Desk desk;
    desk.write("a.cpp", "#include \"a.h\"\nint part();\nint main() { return part() + more; }");
    desk.write("a.h", "enum { more = 0 };");
    desk.in_it("$CXX -std=gnu++17 -x c++-header a.h -o a.h.gch");
    desk.change("a.h", "0", "2");
    const string flags = "-std=gnu++17 -Wl," + (desk / "part.o").string();
    for (const int part : {1, 5}) {
        desk.write("part.cpp", "int part() { return " + std::to_string(part) + "; }");
        desk.in_it("$CXX -c part.cpp");
        desk.check("a.cpp", flags, part + 2);
    }
    desk.write("a.cpp", "int main() { return more; }");
    desk.check("a.cpp", "-include " + (desk / "a.h").string(), 2);
}

TEST_CASE("once: no build is kept that may read a file which we do not see") {
    const Desk desk;
    desk.write("a.c", "int main() { return 2; }");
    desk.check("a.c", "-lm", 2, 2);
    desk.check("a.c", '@' + desk.write("flags", "-O1").string(), 2, 2);
    desk.write("a.c", R"(asm(".data\n.incbin \"Makefile\"\n.text"); int main() { return 2; })");
    desk.check("a.c", "", 2, 2);
}

TEST_CASE("once: all that a build wrote comes back, and so do its warnings") {
    const Desk desk; // as on a Mac, the lines go into a folder beside the program
    desk.change("cc.sh", "*) echo", R"(*) for last; do :; done; mkdir "$last.dSYM"; echo)");
    desk.write("a.c", "#include <stdio.h>\n#include <unistd.h>\nint main(int n, char** v) {\n"
                      "char name[999]; sprintf(name, \"%s.dSYM\", v[0]);\n"
                      "if (n = 2) return access(name, F_OK) ? 3 : 2; }");
    desk.check("a.c", "", 2);
    check_says(desk.run("a.c", "", "judge"), 1, "a.c:5: this test assigns");
}

TEST_CASE("once: clang too, with a header in a folder whose name is not ASCII") {
    if (!can_run("clang++ --version")) return;
    const Desk desk;
    desk.change("cc.sh", "exec " + settings.compiler, "exec clang++");
    desk.write("\u9898/a.h", "int main() { return 2; }");
    desk.write("a.cpp", "#include \"\u9898/a.h\"\n");
    desk.check("a.cpp", "", 2);
}

TEST_CASE("once: a compiler that has worked before, and is broken now, gives no CE") {
    const Desk desk;
    desk.change("cc.sh", "*) echo", R"(*) [ ! -f "$0.broken" ] || exit 1; echo)");
    desk.write("a.c", "oops");
    check_says(desk.run("a.c"), 1, "CE ");
    desk.write("cc.sh.broken", "");
    desk.write("a.c", "int main() { return 0; }");
    check_says(desk.run("a.c"), 1, "nothing was judged");
}

TEST_CASE("once: Java too" * doctest::skip(!variable("CLASSPATH").empty())) {
    if (!has_java()) return;
    const Desk desk;
    desk.write("a.java", "class Main { public static void main(String[] a) { System.exit(3); } }");
    CHECK(desk.run("a.java").exit_status == 3);
    desk.in_it("ln build/cache/* entry");
    CHECK(desk.run("a.java").exit_status == 3);
    CHECK(entries(desk / "build/cache").size() == 1);
    CHECK(fs::hard_link_count(desk / "entry") == 2); // a second build would have replaced it
    desk.change("a.java", "3", "4");
    CHECK(desk.run("a.java").exit_status == 4);
}

TEST_CASE("once: bits/stdc++.h is precompiled after two good builds, and changes no meaning") {
    if (!can_run("$CXX -v 2>&1 | grep -q '^gcc version'")) return;
    const Desk desk; // a small header of that name stands for the real one
    desk.write("lib/bits/stdc++.h", "#ifndef N\n#define N 3\n#endif\n#define lent N\n");
    desk.change("cc.sh", "*) echo", R"(*) exec 2>>"$0.log"; set -- "$@" -H; echo)");
    const string include = "#include <bits/stdc++.h>\n", made = "c++-header", used = "all.h.gch\n";
    const auto status_of = [&](const string& top, const string& flags = "") {
        desk.write("a.cpp", top + "int main() { return lent; }\n");
        return desk.run("a.cpp", flags + " -isystem " + (desk / "lib").string()).exit_status;
    };
    for (const char* slip : {"oops", "again"}) CHECK(status_of(include + slip) == 1);
    CHECK(status_of(include) == 3);
    CHECK(desk.in_log(made) == 0);
    for (const char* edit : {"int a;\n", "int b;\n", "#include \"bits/stdc++.h\"\n"})
        CHECK(status_of(include + edit) == 3);
    CHECK(status_of(include, "-DN=6") == 6);
    CHECK(status_of("#define N 4\n" + include) == 4);
    CHECK(status_of("#pragma GCC optimize(\"O3\")\n" + include) == 3);
    CHECK(desk.in_log(made) == 1);
    CHECK(desk.in_log(used) == 2);
    CHECK(status_of("") == 1);

    for (const fs::path& entry : entries(desk / "build/cache"))
        fs::resize_file(entry, fs::file_size(entry) / 2);
    for (const char* edit : {"int a;\n", "int c;\n", "int d;\n"})
        CHECK(status_of(include + edit) == 3);
    CHECK(desk.in_log(used) == 3); // the damaged one was made again
    desk.change("lib/bits/stdc++.h", "3", "5");
    CHECK(status_of(include + "int e;\n") == 5);
}

TEST_CASE(
    "once: above its size the cache drops the oldest entries, and make clean drops the rest") {
    const Scratch folder;
    Settings own;
    own.build = own.build_variable = folder / "build";
    folder.write("build/cache/notes.txt", "mine");
    const Cache cache(own, 1 << 20);
    const auto long_ago = fs::file_time_type::clock::now() - std::chrono::hours(1);
    const fs::path left_by_a_kill = folder.write("build/cache/kept-0.7-1", "half");
    fs::last_write_time(left_by_a_kill, long_ago);
    for (const string key : {"kept-1", "kept-2"}) {
        cache.write(key, string(400000, 'x'));
        fs::last_write_time(own.build / "cache" / key, long_ago);
    }
    CHECK_FALSE(fs::exists(left_by_a_kill));
    CHECK(cache.find("kept-1"));
    cache.write("kept-3", string(400000, 'x'));
    CHECK((cache.find("kept-1") && !cache.find("kept-2") && cache.find("kept-3")));
    CHECK(make(R"(make clean BUILD="$1")", {own.build}).succeeded());
    CHECK(entries(own.build / "cache") == std::vector{own.build / "cache/notes.txt"});
}
