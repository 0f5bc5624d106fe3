// A student changes a copy of the project.
#include "../../../common/tools/support/tokens.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

// Its tools are the ones that are built already.
struct Tree : Scratch {
    Tree() {
        shell(R"(cp -R Makefile common problems testdata tests "$1")", {*this / ""});
        fs::create_directory(*this / "ready");
        fs::create_directory_symlink(fs::absolute(tool("")), *this / "ready/tools");
    }
    Run in_it(const string& command) const {
        return make(R"(cd "$1" && BUILD=build && )" + command, {*this / ""});
    }
};

} // namespace

TEST_CASE("tree: make test shows one diff, on the best case, and no advice on pastes") {
    const Tree tree;
    const fs::path source = tree / "problems/cyclic-substring/main.cpp";
    write_file(source, replaced(read_file(source), "ring + ring", "ring"));
    const string suite = "export BUILD=ready OUT=ready P=cyclic-substring; ready/tools/suite";
    const Run run = tree.in_it(R"(BUILD=ready ready/tools/submit judged cyclic-substring '' &&
        mkdir ready/pasted && $CXX ready/judged/*.cpp -o ready/pasted/cyclic-substring &&
        cp -R ready/pasted ready/bin && echo 'echo ===; echo a test; echo ===' >ready/unit-tests &&
        chmod +x ready/unit-tests && )" +
                               suite);
    check_says(run, 1,
               " cases failed\n\ncyclic-substring: WA on testdata/cyclic-substring/statement.in:");
    check_silent_on(run, "make pastes");
    CHECK(copies(run.output, "\nexpected  ") == 1);
    CHECK(copies(run.output, "\n") < 22);

    // Without the example, the smallest case is shown, but not one that no judge would send.
    const string folder = "testdata/cyclic-substring/";
    for (const char* name : {"statement.in", "statement.out"}) fs::remove(tree / folder / name);
    for (const string name : {"odd", "small"}) {
        tree.write(folder + name + ".in", name == "odd" ? "ab ba" : "ab\nba\n");
        tree.write(folder + name + ".out", "yes\n");
    }
    tree.write(folder + "odd.lenient", "");
    check_says(tree.in_it(suite), 1, "WA on " + folder + "small.in:");

    // A case may lie under a judge's name. Anywhere else it is named.
    for (const string place :
         {"testdata/hdu-2203/a", "testdata/hdu2203/a", "problems/cyclic-substring/a"}) {
        tree.write(place + ".in", "a\na\n");
        tree.write(place + ".out", "no\n");
    }
    const Run strays = tree.in_it(suite);
    check_says(strays, 1, "WA on testdata/hdu-2203/a.in:");
    check_says(strays, 1, "make list:\n    problems/cyclic-substring/a.in\n    testdata/hdu2203\n");
}

TEST_CASE("tree: make test names a stale paste, and repeats only what can have changed") {
    const Tree tree;
    const fs::path source = tree / "problems/cyclic-substring/judges/aizu-itp1-8-d.cpp";
    write_file(source, read_file(source) + "// a note\n");
    const string suite = "BUILD=ready OUT=ready P=aizu-itp1-8-d ready/tools/suite";
    check_says(tree.in_it(R"(BUILD=ready ready/tools/submit judged aizu-itp1-8-d '' &&
        mkdir ready/pasted && $CXX ready/judged/*.cpp -o ready/pasted/aizu-itp1-8-d &&
        echo 'echo ===; echo a test; echo ===' >ready/unit-tests && chmod +x ready/unit-tests && )" +
                          suite),
               0, "\nThe paste of aizu-itp1-8-d is out of date. Run: make pastes");
    const Run again = tree.in_it("ready/tools/pastes; " + suite);
    check_silent_on(again, "out of date");
    check_says(again, 0, " remembered)");
    check_silent_on(tree.in_it("RELAXED=1 " + suite), "remembered"); // other limits

    // Each of these keeps its date and its size.
    const auto after_a_change = [&](const fs::path& file) {
        const auto date = fs::last_write_time(file);
        write_file(file, replaced(read_file(file), "Yes", "Yez"));
        fs::last_write_time(file, date);
        return tree.in_it(suite);
    };
    const fs::path sample = tree / sample_of(choose("aizu-itp1-8-d").solution);
    check_says(after_a_change(with_extension(sample, ".out")), 1, "WA on testdata/");
    for (int i = 0; i < 2; ++i) { // a failure is never remembered
        const Run broken = after_a_change(tree / "ready/pasted/aizu-itp1-8-d");
        check_says(broken, 1, " cases failed");
        check_silent_on(broken, "remembered");
    }
}

TEST_CASE("tree: the Input line attaches the check, and a shape that is not there is named") {
    const Tree tree;
    const fs::path source = tree / "problems/all-occurrences/judges/cses-1753.cpp";
    const string text = read_file(source), line = "// Input:    text_and_pattern\n";
    const auto with = [&](const string& other) {
        write_file(source, replaced(text, line, other));
        return tree.in_it("make build/bin/cses-1753 CXXFLAGS= && echo a | build/bin/cses-1753");
    };
    check_says(with(line), 1, "error: line 1: expected a pattern");
    check_says(with(""), 0, "2\n"); // the empty pattern, before and after the letter
    for (const string slip : {"two_words", "word-pairs", "word pairs", ""}) {
        check_says(with("// Input: " + slip + '\n'), 2, "shapes.hpp has no such shape");
        check_says(tree.in_it("ready/tools/solutions"), 1, "shapes.hpp has no such shape");
    }
    const fs::path shapes = tree / "common/io/shapes.hpp";
    write_file(shapes, "#include <algorithm>\n" + read_file(shapes));
    check_says(with(line), 1, "error: line 1: expected a pattern");
}

TEST_CASE("make: a typing slip is refused, with the variables that the command takes") {
    for (const char* slip : {"SCR=mine.cpp", "src=mine.cpp", "Makefile", "SRC= Makefile"})
        check_says(make("make judge P=cses-1753 " + string(slip)), 2, " P= PYTHON= SAN= SRC= ");
    check_says(make("make help CXX=g++ LDFLAGS=-s CPLUS_INCLUDE_PATH=. V="), 0, "make judge");
}

TEST_CASE("make: a typed variable of ours is used or refused") {
    for (const char* command :
         {"judge IN=my.in", "judge BRUTE=b.py", "test DATA=dir", "test SRC=a.c", "run CMD=true",
          "stress DATA=dir", "submit TIME=1", "judge CFLAGS=-DLOCAL"})
        check_says(make("make P=hdu-2087 " + string(command)), 2, " does not take ");
}

TEST_CASE("make: an exported variable counts if the command takes it, and else does not stop it") {
    const Scratch data;
    const auto under = [&](const string& exported, const string& typed = "") {
        return make(R"(export "$1"; make judge "$2" "$3" $4)",
                    {exported, one_case(data, "", ""),
                     "SRC=" + data.write("a.c", "int main() {}").string(), typed});
    };
    for (const auto& [value, effect] :
         {std::pair("TIME=1.5", " 1.5 s, "), {"MEMORY=64", " 64 MB"}, {"STD=11", "as gnu11"}}) {
        const Run run = under(value);
        check_says(run, 0, effect);
        CHECK(copies(run.output, "note: " + string(value) + " comes from your environment") == 1);
        check_silent_on(under(value, split(value, '=')[0] + '='), effect);
    }
    for (const char* value : {"TIME=%e s", "MEMORY=4G", "GEN=ninja", "IN=/no/such", "SLOW=yes"})
        CHECK(starts_with(under(value).output, "AC "));
    CHECK(make("export DATA=/no/such CMD=false; echo a a | make run P=hdu-2203").output == "yes\n");
}

TEST_CASE("tree: our own files count by their contents, and conda's flags give no warning") {
    const Tree tree;
    const auto after = [&](const string& change) {
        return tree
            .in_it(change + " && export CXXFLAGS= CPPFLAGS=-D_FORTIFY_SOURCE=2 && echo aaa aa |"
                            "make run P=cses-1753")
            .output;
    };
    CHECK(after("sed 's/++matches/matches += 7/' common/kmp.hpp >broken; touch -t 200101010000 "
                "broken") == "2\n");
    CHECK(after("mv common/kmp.hpp good && cp -p broken common/kmp.hpp") == "14\n");
    CHECK(after("mv good common/kmp.hpp") == "2\n");
    const auto built = fs::last_write_time(tree / "build/bin/cses-1753");
    CHECK(after("touch common/kmp.hpp problems/*/judges/*") == "2\n");
    CHECK((fs::last_write_time(tree / "build/bin/cses-1753") == built));

    const auto stamp_with = [&](const string& version) {
        tree.write("cc.sh", "echo " + version);
        return tree.in_it("make build/flags CXX='sh cc.sh' && cat build/flags").output;
    };
    CHECK(stamp_with("12") != stamp_with("13")); // all is built from that file too
}

TEST_CASE("make: a file gets its name when it is whole, and is built again if that was in doubt") {
    const Scratch folder;
    const auto after = [&](const string& command) {
        shell(R"(export BUILD=$1; sh common/tools/make/update.sh "$1/made" "$1/source" "$2")",
              {folder / "build", command});
        return read_file(folder / "build/made");
    };
    folder.write("build/source", "1");
    CHECK(after("printf first >$new") == "first");
    CHECK(after("printf needless >$new") == "first");
    folder.write("build/source", "2");
    CHECK(after("printf half >$new; false") == "first");
    CHECK(after("printf new- >$new; cat $BUILD/made >>$new; sleep 1; echo 3 >$BUILD/source") ==
          "new-first");
    CHECK(after("printf third >$new") == "third");
    folder.write("build/made", "damaged");
    CHECK(after("printf again >$new") == "again");
}

TEST_CASE("tree: the runner holds no code from kmp.hpp, so an edit there does not rebuild it") {
    int lists = 0;
    for (const auto& file : fs::recursive_directory_iterator(settings.build / "objects")) {
        const string name = file.path().lexically_relative(settings.build / "objects");
        if (!ends_with(name, ".sums") ||
            (!has({"judge", "wrong", "wrong.o.sums"}, {split(name, '/')[0]}) &&
             name != "gathered/generators.o.sums"))
            continue;
        CHECK_MESSAGE(!contains(read_file(file), "/kmp.hpp"), name);
        ++lists;
    }
    CHECK(lists >= 5);
}

TEST_CASE("tree: a unit test that hangs or crashes is named, and the solutions are still judged" *
          slow()) {
    const Scratch programs;
    for (const char* folder : {"pasted", "bin"})
        fs::create_directory_symlink(fs::absolute(settings.programs / folder), programs / folder);
    const fs::path tests = programs.write("unit-tests", R"(#!/bin/sh
case $* in
*--list*) printf '===\nright\nwrong\ncrashes\n' && seq 50 && echo === ;;
*--last=1\ *) ;;
*--last=2\ *) echo a check && exit 1 ;;
*--last=3\ *) kill -SEGV $$ ;;
*) while :; do :; done ;;
esac
)");
    fs::permissions(tests, fs::perms::owner_all);
    const Run suite = run({"env", "OUT=" + (programs / "").string(), "FLAGS=", "JOBS=2",
                           "P=cses-1753", tool("suite")});
    for (const char* words : {"WA  unit test \"wrong\": a check failed\n    a check\n",
                              "RE  unit test \"crashes\": signal 11", "TLE unit test \"1\"",
                              "so we did not run the last 4", "MB  cses-1753, "})
        check_says(suite, 1, words);
    CHECK(ends_with(suite.output, " failed\n"));
}

TEST_CASE("selftest: a skipped test is not a passed one, and a program with no tests fails") {
    const Scratch programs;
    const fs::path some = programs.write("some", R"(#!/bin/sh
case $* in
*no-skip*) printf '===\n1\n2\n3\n===' ;;
*--list*) printf '===\n1\n2\n===' ;;
*last=2*) echo MESSAGE: Skipped ;;
esac
)"),
                   none = programs.write("none", "#!/bin/sh\n");
    for (const fs::path& program : {some, none}) fs::permissions(program, fs::perms::owner_all);
    check_says(run({tool("suite"), some}), 0, "and 2 skipped\n1 passed, 0 failed\n");
    check_says(run({tool("suite"), some, none}), 1, "\n1 passed, 1 failed\n");
}

TEST_CASE(
    "tree: a source that has moved is built again, and a name that make cannot use is named") {
    const Tree tree;
    const fs::path source = tree / "problems/all-occurrences/judges/cses-1753.cpp";
    REQUIRE(tree.in_it("make build/bin/cses-1753 CXXFLAGS=").succeeded());
    fs::copy(source, tree / "problems/all-occurrences/judges/cses-1753 2.cpp");
    check_says(tree.in_it("make list"), 2, "judges/cses-1753 2.cpp\" has a space");
    fs::remove(tree / "problems/all-occurrences/judges/cses-1753 2.cpp");

    fs::rename(source, tree / "problems/cyclic-substring/judges/cses-1753.cpp");
    check_says(tree.in_it("make build/bin/cses-1753 CXXFLAGS= && cat build/bin/*.sums"), 0,
               "cyclic-substring/judges/cses-1753.cpp");
}
