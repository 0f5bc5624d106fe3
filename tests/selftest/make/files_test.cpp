// No command removes or overwrites a file that the user wrote.
#include "../support/runner.hpp"

namespace {

using std::string;

// $1 in the arguments is the folder.
Run make_in(const fs::path& folder, const string& arguments) {
    return make(R"(set -- "${1%/}"; make BUILD="$1" )" + arguments, {folder});
}

// A tool of make, with this build folder.
Run tool_in(const fs::path& folder, const Command& command) {
    return run(Command{"env", "BUILD=" + folder.string()} + command);
}

void write_all(const Scratch& scratch, const Command& names) {
    for (const string& name : names) scratch.write(name, "my work");
}

void check_kept(const Scratch& scratch, const Command& names) {
    for (const string& name : names)
        CHECK_MESSAGE((fs::exists(scratch / name) && read_file(scratch / name) == "my work"), name);
}

} // namespace

TEST_CASE("files: make clean refuses a folder that make has not written to") {
    const Scratch scratch;
    const Command mine = {"mine.cpp", "flags", "bin/cses-1753"};
    write_all(scratch, mine);
    check_says(make_in(scratch / "", "clean"), 2, "nothing was removed");
    check_kept(scratch, mine);
    for (const char* name : {"", "two words"}) check_says(make_in(name, "help"), 2, "one folder");
}

TEST_CASE("files: in a shared folder, make clean removes what make wrote and nothing else") {
    const Scratch scratch;
    const Command before = {"mine.cpp", "sol.sums", "bin/sol.sums"},
                  after = {"bin/mine", "wrong.cpp"};
    write_all(scratch, before);
    REQUIRE(make_in(scratch / "", R"("$1/bin/cses-1753" "$1/lesson.cpp" CXXFLAGS=)").succeeded());
    write_all(scratch, after);
    check_says(make_in(scratch / "", "help"), 0, "make clean");
    check_says(make_in(scratch / "", "clean"), 0, "were kept");
    check_kept(scratch, before + after);
    CHECK(entries(scratch / "").size() == 4);
    CHECK(entries(scratch / "bin").size() == 2);

    REQUIRE(make_in(scratch / "new", R"("$1/naive/all-occurrences")").succeeded());
    CHECK(make_in(scratch / "new", "clean").succeeded());
    CHECK_FALSE(fs::exists(scratch / "new"));
}

TEST_CASE("files: plain make clean removes build/, which needs no list") {
    const Scratch tree;
    tree.write("build/bin/old", "");
    const fs::path script = fs::absolute("common/tools/make/build-folder.sh");
    CHECK(shell(R"(cd "$1" && BUILD=build sh "$2" clean)", {tree / "", script}).succeeded());
    CHECK_FALSE(fs::exists(tree / "build"));
}

TEST_CASE("files: neither a rule nor a tool overwrites a file in BUILD=") {
    const Scratch scratch;
    const Command mine = {"wrong.cpp", "bin/cses-1753.sums", "submit/cses-1753.cpp",
                          "kmp-" + variable("VERSION") + ".tar.gz"};
    write_all(scratch, mine);
    for (const char* target : {R"("$1/wrong.cpp")", R"("$1/bin/cses-1753")", "dist"})
        check_says(make_in(scratch / "", target + string(" CXXFLAGS=")), 2, "will not overwrite");
    check_says(tool_in(scratch / "", {tool("submit"), "submit", "cses-1753", ""}), 1,
               "will not overwrite");
    check_kept(scratch, mine);
}

TEST_CASE("files: a build folder that has lost its list is refused like any other") {
    const Scratch scratch;
    REQUIRE(make_in(scratch / "", R"("$1/flags")").succeeded());
    REQUIRE(fs::remove(scratch / "written-by-make.txt"));
    check_says(make_in(scratch / "", R"("$1/flags" CXXFLAGS=-O0)"), 2, "will not overwrite");
}

TEST_CASE("files: make clean removes nothing that the user saved under a listed name") {
    const Scratch scratch;
    REQUIRE(make_in(scratch / "", R"("$1/flags" && BUILD=$1 sh common/tools/make/build-folder.sh )"
                                  R"(fill "$1/bench" cp -R tests/wrong "$1/bench")")
                .succeeded());
    fs::remove(scratch / "flags");
    const Command mine = {"flags/mine.cpp", "bench/notes.txt"};
    write_all(scratch, mine);
    check_says(make_in(scratch / "", "clean"), 0, "were kept");
    check_kept(scratch, mine);
    CHECK(entries(scratch / "bench").size() == 1);
}

TEST_CASE("files: a build folder that may not be changed is named as the cause") {
    const Scratch tree;
    tree.write("build/bin/old", "");
    fs::copy("common/tools/make/build-folder.sh", tree / "");
    // Root may change all files, so then the script runs as nobody.
    const string script = R"sh(cd "$1" && chmod 755 . && chmod -R a-w build; as=
        [ "$(id -u)" != 0 ] || as='setpriv --reuid=65534'
        BUILD=build $as sh build-folder.sh $2; status=$?; chmod -R u+w build; exit $status)sh";
    for (const char* action : {"claim build/bin/new", "clean"})
        check_says(shell(script, {tree / "", action}), 1, "run sudo make clean");
}

TEST_CASE("files: make pastes removes a paste whose source is gone, but not a user's copy") {
    const Scratch tree;
    for (const char* folder : {"common", "problems"})
        fs::copy(folder, tree / folder, fs::copy_options::recursive);
    const auto pastes = [&] {
        return shell(R"(cd "$1" && "$2")", {tree / "", fs::absolute(tool("pastes"))});
    };
    const fs::path folder = tree / "problems/all-occurrences";
    fs::copy(folder / "submit/cses-1753.cpp", folder / "submit/mine.cpp");
    fs::remove(folder / "judges/cses-1753.cpp");
    check_says(pastes(), 0, "Removed problems/all-occurrences/submit/cses-1753.cpp");
    CHECK(fs::exists(folder / "submit/mine.cpp"));

    const Command mine = {"problems/all-occurrences/submit/hdu-2087.cpp"};
    write_all(tree, mine);
    check_says(pastes(), 1, "not a generated file");
    check_kept(tree, mine);
}

TEST_CASE("files: make install replaces its own files, and leaves another kmp alone") {
    const Scratch prefix;
    const Command install = {"env", "DESTDIR=", "PREFIX=" + (prefix / "").string(), "sh",
                             "common/tools/make/install.sh"};
    REQUIRE(run(install).succeeded());
    write_all(prefix, {"include/kmp/error.hpp"});
    CHECK(run(install).succeeded());
    for (const char* name : {"bin/kmp-mine", "share/pkgconfig/kmp.pc"}) {
        write_all(prefix, {name});
        check_refusal(run(install + Command{"build/mine"}), name);
        check_kept(prefix, {name});
    }
    write_all(prefix, {"include/kmp/kmp.hpp"});
    check_refusal(run(install), "include/kmp exists, and is not ours");
    check_kept(prefix, {"include/kmp/error.hpp", "include/kmp/kmp.hpp"});
}
