// make -f, from the user's own folder.
#include "../support/runner.hpp"

namespace {

using std::string;

// A contest's folder. The way from there to the project has a space in it too.
struct Contest : Scratch {
    Contest() { fs::create_directory_symlink(fs::current_path(), *this / "our kmp"); }

    // In `command`, kmp stands for make -f.
    Run in(const string& problem, const string& command) const {
        return make(R"(cd "$1" && kmp() { make -f '../our kmp/Makefile' "$@"; } && )" + command,
                    {*this / problem});
    }
};

string line_after(const Run& run, const string& words) {
    return trimmed(between(run.output, words + '\n', "\n"));
}

} // namespace

TEST_CASE("make -f: paths start from the user's folder, and so do those that we print") {
    if (!has_python()) return;
    const Contest contest;
    contest.write("round 1/my.in", "aaa aa\n#\n");
    check_says(contest.in("round 1", "kmp start P=hdu-2087 SRC=a.py"), 0,
               "make -f '../our kmp/Makefile' judge P=hdu-2087 SRC=a.py");
    contest.write("round 1/a.py", "print(len(input()))\n");
    check_says(contest.in("round 1", "kmp run SRC=a.py IN=my.in"), 0, "6\n");
    check_says(contest.in("round 1", "kmp run P=codeforces-471d IN=my.in"), 2, "line 1: expected");

    const Run failed =
        contest.in("round 1", "kmp judge P=hdu-2087 'CMD=echo $(cat none)' DATA=my.in");
    check_says(failed, 2, "we worked out the answer");
    check_says(failed, 2, "cat: none");
    const Run again =
        contest.in("round 1", "command " + line_after(failed, "run this case again:"));
    check_says(again, 2, "\n0 passed, 1 failed");
    check_says(contest.in("round 1", "kmp judge 'CMD=cat my.in' DATA=my.in SCR=a.py"), 2,
               "does not take SCR=");
    check_says(contest.in("round 1", "kmp judge P=cses-1753 a.py"), 2, "\"a.py\" needs a name");
    CHECK(entries(contest / "round 1") ==
          std::vector{contest / "round 1/a.py", contest / "round 1/my.in"});
}

TEST_CASE("make -f: two problems with an a.cpp each keep their own paste and their own case") {
    const Contest contest;
    std::vector<fs::path> pastes;
    std::vector<string> commands;
    for (const string problem : {"A", "B"}) {
        contest.write(problem + "/a.cpp", "// " + problem + '\n');
        const string said = contest.in(problem, "kmp submit SRC=a.cpp").output;
        pastes.push_back(contest / problem / said.substr(0, said.find("  1 lines")));
        const Run failed = contest.in(problem, "kmp judge P=aizu-itp1-8-d CMD=true");
        commands.push_back(line_after(failed, "run this case again:"));
    }
    CHECK(read_file(pastes[0]) == "// A\n");
    CHECK(read_file(pastes[1]) == "// B\n");
    CHECK(contains(commands[0], "/cases/A-"));
    CHECK(contains(commands[1], "/cases/B-"));
}
