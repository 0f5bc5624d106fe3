// make start: the list of steps, where it writes, and how its programs read.
#include "../../common/tools/editorials.hpp"
#include "../unit/shell.hpp"

namespace {

using std::string;

Run start(const string& problem, const string& file, const string& build = "build") {
    return shell(R"(BUILD=$1 "$2" "$3" "$4")",
                 {build, build_folder() / "tools/start", problem, file});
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
