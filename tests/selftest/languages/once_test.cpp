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
    Run run(const string& file, const string& flags = "") const {
        return runner("run", {"P=", "SRC=" + (*this / file).string(), "FLAGS=" + flags,
                              "CXX=sh " + (*this / "cc.sh").string(),
                              "BUILD=" + (*this / "build").string()});
    }
    string log() const { return read_file(*this / "cc.sh.log"); }
};

} // namespace

TEST_CASE("once: a changed source, header, flag and compiler are each seen") {
    for (const string file : {"a.c", "a.cpp"}) {
        const Desk desk;
        desk.write("a.h", "enum { from_header = 0 };\n");
        desk.write(file,
                   "#include \"a.h\"\nint main() { return 0 + from_header + FLAG + FROM_CC; }");
        for (int i = 0; i < 2; ++i) CHECK(desk.run(file, "-DFLAG=0").exit_status == 0);
        CHECK(copies(desk.log(), "\n") == 1);
        desk.change(file, "return 0", "return 1");
        CHECK(desk.run(file, "-DFLAG=0").exit_status == 1);
        desk.change("a.h", "0", "2");
        CHECK(desk.run(file, "-DFLAG=0").exit_status == 3);
        CHECK(desk.run(file, "-DFLAG=4").exit_status == 7);
        desk.change("cc.sh", "CC=0", "CC=8");
        CHECK(desk.run(file, "-DFLAG=4").exit_status == 15);

        // The preprocessor shows neither of these changes.
        desk.run(file, "-DFLAG=4 -fno-common");
        desk.change("cc.sh", "; exec ", ";  exec ");
        desk.run(file, "-DFLAG=4 -fno-common");
        CHECK(copies(desk.log(), "\n") == 7);
        for (const fs::path& entry : entries(desk / "build/cache")) fs::resize_file(entry, 700);
        CHECK(desk.run(file, "-DFLAG=4").exit_status == 15);
    }
}

TEST_CASE("once: a file that is saved during its build is not remembered") {
    const Desk desk;
    const string source = desk.write("a.c", "int main() { return 1; }");
    desk.write("next.c", "int main() { return 2; }");
    desk.change("cc.sh", "*) echo",
                "*) mv '" + (desk / "next.c").string() + "' '" + source + "'; echo");
    CHECK(desk.run("a.c").exit_status == 2);
    desk.change("a.c", "2", "1");
    CHECK(desk.run("a.c").exit_status == 1);
}

TEST_CASE("once: an object that a flag names counts, and so does the user's precompiled header") {
    const Desk desk;
    desk.write("a.cpp", "#include \"a.h\"\nint part();\nint main() { return part() + more; }");
    const auto status_with = [&](const string& part, const string& more, const string& then) {
        desk.write("part.cpp", "int part() { return " + part + "; }");
        desk.write("a.h", "enum { more = " + more + " };");
        shell(R"(cd "$1" && $CXX -c part.cpp && )" + then, {desk / ""});
        return desk.run("a.cpp", "-std=gnu++17 -Wl," + (desk / "part.o").string()).exit_status;
    };
    CHECK(status_with("1", "0", "$CXX -std=gnu++17 -x c++-header a.h") == 1);
    status_with("1", "2", "true"); // g++ takes the old precompiled header
    CHECK(status_with("1", "2", "rm a.h.gch") == 3);
    CHECK(status_with("5", "2", "true") == 7);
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

TEST_CASE("once: Java too") {
    if (!has_java()) return;
    const Desk desk;
    desk.write("a.java", "class Main { public static void main(String[] a) { System.exit(3); } }");
    for (int i = 0; i < 2; ++i) CHECK(desk.run("a.java").exit_status == 3);
    CHECK(entries(desk / "build/cache").size() == (variable("CLASSPATH").empty() ? 1 : 0));
    desk.change("a.java", "3", "4");
    CHECK(desk.run("a.java").exit_status == 4);
}

TEST_CASE("once: the warnings come back with a build") {
    const Scratch data;
    const string source = data.write("a.c", "int main(int n, char** v) {\nif (n = 2) return 0; }");
    for (int i = 0; i < 2; ++i)
        check_says(runner("judge", {"P=", "SRC=" + source, one_case(data, "", "1\n")}), 1,
                   "a.c:2: this test assigns");
}

TEST_CASE("once: bits/stdc++.h is precompiled for the second build, and changes no meaning") {
    if (!can_run("$CXX -v 2>&1 | grep -q '^gcc version'")) return;
    const Desk desk; // a small header of that name stands for the real one
    desk.write("lib/bits/stdc++.h", "#ifndef N\n#define N 3\n#endif\n#define lent N\n");
    desk.change("cc.sh", "*) echo", R"(*) exec 2>>"$0.log"; set -- "$@" -H; echo)");
    const string include = "#include <bits/stdc++.h>\n", used = "stdc++.h.gch\n";
    const auto status_of = [&](const string& top) {
        desk.write("a.cpp", top + "int main() { return lent; }\n");
        return desk.run("a.cpp", "-isystem " + (desk / "lib").string()).exit_status;
    };
    CHECK(status_of(include) == 3);
    CHECK(copies(desk.log(), "c++-header") == 0);
    for (const char* edit : {"int a;\n", "#include \"bits/stdc++.h\"\n"})
        CHECK(status_of(include + edit) == 3);
    CHECK(copies(desk.log(), "c++-header") == 1);
    CHECK(status_of("#define N 4\n" + include) == 4);
    CHECK(status_of("#pragma GCC optimize(\"O3\")\n" + include) == 3);
    CHECK(copies(desk.log(), used) == 2);
    CHECK(status_of("") == 1);
    desk.change("lib/bits/stdc++.h", "3", "5");
    CHECK(status_of(include + "int c;\n") == 5);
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
