// make start: the list of steps, where it writes, and how its programs read.
#include "../../common/tools/editorials.hpp"
#include "../unit/shell.hpp"

namespace {

using std::string;

Run start(const string& problem, const string& file, const string& build = "build") {
    return shell(R"(BUILD=$1 "$2" "$3" "$4")",
                 {build, build_folder() / "tools/start", problem, file});
}

// `script` builds the file $1 with no warning, and runs it. `print` writes ITEM on a line.
void check_reading(const string& name, const string& script, const string& print) {
    const string letters = " a  #b \r\nc";
    const string forms[][4] = {
        {"poj-1961", "word", letters, "a\n#b\nc\n"},
        {"all-occurrences", "line", letters, " a  #b \nc\n"},
        {"codeforces-471d", "number", "-1  1000000000 \r\n\n3", "-1\n1000000000\n3\n"}};
    for (const auto& [problem, item, input, items] : forms) {
        const Scratch scratch;
        const fs::path file = scratch / name;
        REQUIRE(start(problem, file).succeeded());
        const string code = read_file(file);
        const Command command = {"sh", "-c", script, "sh", file};
        const Run untouched = run(command, sample_of(choose(problem).solution));
        CHECK_MESSAGE(untouched.succeeded(), code, untouched.errors);
        CHECK(untouched.output == "");

        const string mark = ends_with(name, ".py") ? "# Your code" : "// Your code",
                     printing = replaced(replaced(print, "ITEM", item), "%s",
                                         item == "number" ? "%d" : "%s");
        write_file(file, replaced(code, mark, printing + mark));
        CHECK(run_on(command, input).output == items);
    }
}

bool has(const string& tool) {
    if (!setting("CI").empty() || shell(tool + " --version").succeeded()) return true;
    MESSAGE("Skipped, because this is missing: ", tool);
    return false;
}

} // namespace

TEST_CASE("start: alone, it lists the steps in order and gives the first command") {
    const Run alone = start("", "");
    CHECK(alone.succeeded());
    CHECK(contains(alone.output, "\n   1  all-occurrences\n   2  hdu-2087\n"));
    CHECK(contains(alone.output, "\n  13  cses-1112\n\n"));
    CHECK(ends_with(alone.output, " make start P=all-occurrences SRC=all-occurrences.cpp\n"));
}

TEST_CASE("start: it writes nothing where make clean may remove it") {
    const Scratch scratch;
    const fs::path out = scratch / "out";
    fs::create_directory(out);
    fs::create_directory_symlink(out, scratch / "link");
    for (const fs::path& file : {fs::path("build/mine.py"), fs::absolute("tests/../build/a/b.py"),
                                 out / "a.py", scratch / "link/a.py", scratch / "b/../link/a.py"}) {
        check_refusal(start("hdu-2087", file, out), "is inside the build folder");
        CHECK_FALSE(fs::exists(file));
    }
    check_refusal(start("hdu-2087", out / "a.py", scratch / "link/."), "make clean");
    CHECK(start("hdu-2087", scratch / "outside/a.py", out).succeeded());
    CHECK(start("hdu-2087", out / "../a.py", out).succeeded());
    CHECK(start("hdu-2087", scratch / "b.py", "/").succeeded());
    check_refusal(start("hdu-2087", "build/mine.py", "."), "make clean");
}

TEST_CASE("start: each program builds with no warning, and reads its words, lines or numbers") {
    const string build_and_run = R"( -O2 -Wall -Wextra -Werror "$1" -o "$1.run" && "$1.run")";
    check_reading("a.c", "$CXX -x c -std=gnu99" + build_and_run, R"(printf("%s\n", ITEM);)");
    check_reading("a.cpp", "$CXX -std=c++98 -pedantic" + build_and_run, "cout << ITEM << endl;");
    if (has("python3")) check_reading("a.py", R"(python3 "$1")", "print(ITEM)");
    if (has("javac"))
        check_reading("a.java", R"(javac -Xlint:all -Werror "$1" && java -cp "${1%/*}" Main)",
                      R"(out.print(ITEM + "\n");)");
}
