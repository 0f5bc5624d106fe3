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
