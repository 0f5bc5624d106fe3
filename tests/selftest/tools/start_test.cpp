// make start: the list of steps, where it writes, and how its programs read.
#include "../../generators/cases.hpp"
#include "../../judge/data/encodings.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

Run start(const string& problem, const string& file, const string& build = "build") {
    return shell(R"(unset SAN TYPED_CXX TYPED_FLAGS; BUILD=$1 "$2" "$3" "$4")",
                 {build, tool("start"), problem, file});
}

// `script` builds the file $1 with no warning, and runs it. `print` writes ITEM on a line.
void check_reading(const string& name, const string& script, const string& print) {
    const string forms[][4] = {
        {"poj-1961", "word", "2\r\naa\r\n3\n#ab\n0\n1\nx\n", "aa\n#ab\n"},
        {"hdu-2087", "pattern", "a  #b \r\n#c d\n#\nx x", "#b\nd\n"},
        {"spoj-nhay", "haystack", "1\r\na\r\n a  #b \r\n\n2\nab\nc", " a  #b \nc\n"},
        {"hdu-1711", "pattern[m - 1]", "2\n1 2\n7\n8 -1000000\r\n\n1 1 5 3 9", "-1000000\n3\n"},
        {"cses-1112", "pattern", "6\nABC\nmore", "ABC\n"}};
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
                                         contains(item, "[") ? "%d" : "%s");
        write_file(file, replaced(code, mark, printing + mark));
        CHECK_MESSAGE(run_on(command, input).output == items, code);
    }
}

} // namespace

TEST_CASE("start: alone, it lists the steps in order and gives the first command") {
    const Run alone = start("", "");
    CHECK(alone.succeeded());
    CHECK(contains(alone.output, "\n   1  all-occurrences\n   2  hdu-2087\n"));
    CHECK(contains(alone.output, "\n  13  cses-1112\n\n"));
    CHECK(ends_with(alone.output, " make start P=cses-1753 SRC=mine.cpp\n"));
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

TEST_CASE("start: each program builds with no warning, and reads each case of its task") {
    const string build_and_run = R"( -O2 -Wall -Wextra -Werror "$1" -o "$1.run" && "$1.run")";
    check_reading("a.c", "$CXX -x c -std=gnu99" + build_and_run, R"(printf("%s\n", ITEM);)");
    check_reading("a.cpp", "$CXX -std=c++98 -pedantic" + build_and_run, "cout << ITEM << endl;");
    if (has_python()) check_reading("a.py", R"(python3 "$1")", "print(ITEM)");
    if (has_java())
        check_reading("a.java", R"(javac -Xlint:all -Werror "$1" && java -cp "${1%/*}" Main)",
                      R"(out.print(ITEM + "\n");)");
}

TEST_CASE(
    "start: every task has its example, its bounds and its frame, and does not name the idea") {
    for (const Solution& solution : solutions()) {
        const Scratch scratch;
        REQUIRE(run({tool("start"), solution.name, scratch / "a.py"}).succeeded());
        const string text = read_file(scratch / "a.py");
        INFO(text);
        CHECK(is_plain_text(text));
        CHECK(contains(text, solution.targets[0].address));
        CHECK(contains(text, trimmed(split(read_file(sample_of(solution)), '\n').at(0))));
        if (!solution.is_class() && gen::formats().count(solution.name) && has_python()) {
            const gen::Format& format = gen::formats().at(solution.name);
            gen::Random random(1);
            std::vector<gen::Case> cases(std::min<std::size_t>(3, format.cases_in_a_file()));
            for (gen::Case& one : cases) one = gen::small_case(random, format, 9);
            scratch.write("a.py", replaced(text, "# Your code", "print('case') #"));
            const Run counting = run_on({"python3", scratch / "a.py"}, format.input(cases));
            if (!header_field(solution.source, "Input").empty())
                CHECK((counting.succeeded() && copies(counting.output, "case") == cases.size()));
        }
        if (solution.name == "hdu-2087") CHECK(contains(text, "visible ASCII"));
        if (solution.name == "leetcode-214") CHECK(contains(text, "empty"));
        if (solution.name == "codeforces-471d") CHECK_FALSE(contains(text, "difference"));
        if (solution.name == "cses-1733")
            CHECK((contains(text, "10^6") && !contains(text, "border")));
    }
}

TEST_CASE("start: a class compiles in each language, and no file is overwritten") {
    Command endings = {".c", ".cpp"};
    if (has_python()) endings.push_back(".py");
    if (has_java()) endings.push_back(".java");
    const Scratch scratch;
    for (const string name : {"gfg-search-pattern", "leetcode-214"})
        for (const string& ending : endings) {
            const fs::path file = scratch / (name + ending);
            REQUIRE(start(name, file).succeeded());
            // make run builds the file as make judge does, but looks for no cause.
            CHECK(run({"env", "P=" + name, "SRC=" + file.string(), tool("judge"), "run"},
                      sample_of(choose(name).solution))
                      .succeeded());
        }
    if (has_java()) CHECK(run({"javac", scratch / "gfg-search-pattern.java"}).succeeded());

    const fs::path mine = scratch.write("mine.py", "my work");
    check_refusal(run({tool("start"), "hdu-2087", mine}), "exists already");
    check_refusal(run({tool("start"), "hdu-2087", scratch / "typo/../mine.py"}), "exists already");
    CHECK(read_file(mine) == "my work");
    check_refusal(run({tool("start"), "hdu-2087", scratch / "a.rb"}), ".java or .py");
}
