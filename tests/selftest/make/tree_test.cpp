// A student changes a copy of the project.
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

TEST_CASE("tree: make test shows one diff, on the best case, and names a paste that is stale") {
    const Tree tree;
    const fs::path source = tree / "problems/cyclic-substring/main.cpp";
    write_file(source, replaced(read_file(source), "ring + ring", "ring"));
    const string suite = "export BUILD=ready OUT=ready P=cyclic-substring; ready/tools/suite";
    const Run run = tree.in_it(R"(BUILD=ready ready/tools/submit ready/submit cyclic-substring '' &&
        mkdir ready/pasted && $CXX ready/submit/*.cpp -o ready/pasted/cyclic-substring &&
        cp -R ready/pasted ready/bin && echo 'echo test cases: 1 \| 1 passed \| 0 failed' >ready/unit-tests &&
        chmod +x ready/unit-tests && )" +
                               suite);
    check_says(run, 1,
               " cases failed\n\ncyclic-substring: WA on testdata/cyclic-substring/statement.in:");
    check_says(run, 1, "\nThe paste of cyclic-substring is out of date. Run: make pastes");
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
    const Run refreshed = tree.in_it("ready/tools/pastes; " + suite);
    check_says(refreshed, 1, "WA on " + folder + "small.in:");
    check_silent_on(refreshed, "out of date");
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
    check_says(tree.in_it("make build/bin/cses-1753 CXXFLAGS= && cat build/bin/*.d"), 0,
               "cyclic-substring/judges/cses-1753.cpp");
}
