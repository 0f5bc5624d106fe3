// What the programs do that a pair of files cannot show.
#include "../support/shell.hpp"

#include <poll.h>

namespace {

// Like pipe(), but the program that writes to ends[1] sees a terminal.
int terminal(int ends[2]) {
    ends[0] = posix_openpt(O_RDWR | O_NOCTTY);
    if (ends[0] < 0 || grantpt(ends[0]) != 0 || unlockpt(ends[0]) != 0) return -1;
    ends[1] = open(ptsname(ends[0]), O_RDWR | O_NOCTTY);
    return ends[1] < 0 ? -1 : 0;
}

// Types each question into a pipe that stays open, and waits for its answer before the next.
void converse(const std::string& program, int (*open_output)(int[2]),
              const std::vector<std::pair<std::string, std::string>>& turns) {
    int to[2] = {}, from[2] = {};
    REQUIRE(pipe(to) + open_output(from) == 0);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, to[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, from[1], STDOUT_FILENO);
    posix_spawn_file_actions_addclose(&actions, to[1]);
    const pid_t child = spawn({program}, {}, actions);
    for (const auto& [question, answer] : turns) {
        REQUIRE(write(to[1], question.data(), question.size()) > 0);
        std::string heard;
        pollfd ready = {from[0], POLLIN, 0};
        for (char letter; heard.size() < answer.size() && poll(&ready, 1, 10000) > 0 &&
                          read(from[0], &letter, 1) == 1;)
            if (letter != '\r') heard += letter;
        CHECK(heard == answer);
    }
    close(to[1]);
    int status = -1;
    waitpid(child, &status, 0);
    CHECK(status == 0);
    for (const int fd : {to[0], from[0], from[1]}) close(fd);
}

} // namespace

TEST_CASE("each case is answered while the input is still open") {
    converse(checked("all-occurrences"), pipe, {{"ab\rb\r", "[1]\n"}});
    converse(checked("spoj-nhay"), pipe, {{"1\na\nab", "0\n"}, {"a\n", "2\n"}});
    for (const auto output : std::vector<int (*)(int[2])>{pipe, terminal}) {
        converse(checked("all-occurrences"), output, {{"a\na\n", "[0]\n"}, {"ab\nb\n", "[1]\n"}});
        converse(checked("cyclic-substring"), output,
                 {{"ab ba\n", "yes\n"}, {"a\r\nb\r\n", "no\n"}});
        converse(checked("prefix-periodicity"), output,
                 {{"2\naa\n", "Test case #1\n2 2\n\n"}, {"1 a\n", "Test case #2\n\n"}});
        converse(checked("integer-subarray"), output,
                 {{"2\n2 1\n4 5\n5\n", "2\n"}, {"1 1\n1\n2\n", "-1\n"}});
    }
}

TEST_CASE("editions whose judges compare tokens still keep the statement's layout") {
    for (const std::string name : {"kattis-stringmatching", "spoj-nhay", "cses-1732", "cses-1733"})
        CHECK(run({pasted(name)}, "testdata/" + name + "/sample.in").output ==
              read_file("testdata/" + name + "/sample.out"));
}

TEST_CASE("data after the last case gets a warning, and blanks get none") {
    for (const std::string& extra : {std::string("7"), std::string(1, '\0')}) {
        const Run run = run_on({checked("integer-subarray")}, "1\n1 1\n5\n5\n\n" + extra);
        CHECK(run.succeeded());
        CHECK(run.output == "1\n");
        CHECK(starts_with(run.errors, "warning: line 6:"));
    }
    CHECK(run_on({checked("prefix-periodicity")}, "0\n \n\n").errors == "");
}

TEST_CASE("the check refuses a fault in one line, after the answers due") {
    const std::string cases[][4] = {
        {"all-occurrences", "a\na\nab\n", "[0]\n", "line 3: expected a pattern after this text"},
        {"prefix-periodicity", "two\naa\n0\n", "", "line 1: expected a length"},
        {"integer-subarray", "1\n1 1\n-2147483649\n1\n", "", "line 3: expected an integer that"},
        {"integer-subarray", "2\n1 1\n5\n5\n2000000000 1\n1\n", "1\n",
         "line 5: expected the length N"},
        {"atcoder-abc430-e", "2\n01\n10\n01\n1\n", "1\n", "line 5: expected length 2"},
        {"codeforces-471d", "1 0\n5\n", "", "line 1: expected widths of 1 or more"},
        {"codeforces-471d", "2000000000 1\n5\n", "", "line 1: expected the width n from 0 to"},
        {"codeforces-471d", "1 1\n5\n-5\n", "", "line 3: expected a height"},
        {"cses-1112", "6\nabcdb\n", "", "line 2: expected a pattern of the capitals"},
        {"cses-1112", "100000000\nA\n", "", "line 2: expected a smaller n"},
        {"cses-1112", "1\n" + std::string(9999, 'A'), "", "line 2: expected a smaller n"},
        {"spoj-nhay", std::string("1\na\naa\0a\n", 9), "0\n1\n", "line 3: expected text"}};
    for (const auto& [name, input, answers, message] : cases) {
        const Run run = run_on({checked(name)}, input);
        check_refusal(run, message);
        CHECK(run.output == answers);
    }
}

TEST_CASE("the check hands on every letter, also one that cin would skip") {
    CHECK(run_on({checked("cyclic-substring")}, "a\fb\v \va\n").output == "yes\n");
    CHECK(run_on({checked("all-occurrences")}, "\uff21b\nb\n").output == "[3]\n");
    CHECK(run_on({checked("prefix-periodicity")}, "+02 aa 00 2 bb").output ==
          "Test case #1\n2 2\n\n");
}

TEST_CASE("streams that cannot be used are errors") {
    const std::string program = checked("all-occurrences");
    check_refusal(shell(R"(printf 'a\na\n' | "$1" >&-)", {program}), "cannot write");
    check_refusal(shell(R"("$1" <.)", {program}), "cannot read");
    check_refusal(shell(R"(ulimit -f 1; yes 2>&- | "$1")", {program}), "File too large");
    const Run closed_pipe =
        shell(R"(yes 2>&- | { "$1"; echo "status $?" >&2; } | head -n 1)", {program});
    CHECK(closed_pipe.errors == "error: cannot write the output: Broken pipe\nstatus 1\n");
}

TEST_CASE("an endless line is refused at the limit, after the answers already due") {
    const Run run = shell(R"({ printf 'a\na\n'; tr '\0' a </dev/zero 2>&-; } | "$1")",
                          {checked("all-occurrences")});
    check_refusal(run, "line 3: expected at most 100000000 letters");
    CHECK(run.output == "[0]\n");
}

#ifdef __linux__ // other systems do not enforce ulimit -v
TEST_CASE("under ulimit -v, memory that runs out is an error and a mere announcement is harmless" *
          doctest::skip(settings.relaxed)) {
    const Run run =
        shell(R"({ printf 'a\na\n'; tr '\0' a </dev/zero 2>&-; } | (ulimit -v 30000; "$1"))",
              {checked("cyclic-substring")});
    check_refusal(run, "line 3: out of memory");
    CHECK(run.output == "yes\n");
    check_refusal(
        shell(R"(ulimit -v 30000; echo 1 100000000 1 5 | "$1")", {checked("integer-subarray")}),
        "number 2 of 100000000");
    check_refusal(
        shell(R"(ulimit -v 30000; echo 100000000 a | "$1")", {checked("prefix-periodicity")}),
        "found length 1");
}
#endif

TEST_CASE("memory follows the largest case, however many come" * doctest::skip(settings.relaxed)) {
    const std::string word(1000, 'a'); // 40 MB of cases in all
    const char* const script = R"(yes "$2" 2>&- | head -n 40000 | "$1" | tail -n 2)";
    const Run runs[] = {shell(script, {checked("all-occurrences"), word}),
                        shell(script, {checked("cyclic-substring"), word}),
                        shell(script, {checked("prefix-periodicity"), "1001 b" + word})};
    CHECK(runs[0].output == "[0]\n[0]\n");
    CHECK(runs[1].output == "yes\nyes\n");
    CHECK(runs[2].output == "Test case #40000\n\n");
    for (const Run& run : runs) CHECK(run.kilobytes < 30000);
}

TEST_CASE("where spaces are letters, one at a line's end gets one warning and stays a letter") {
    const Run run = run_on({checked("all-occurrences")}, "ab\nb\nab\nb \n  \n \n");
    CHECK(run.succeeded());
    CHECK(run.output == "[1]\n[]\n[0, 1]\n");
    CHECK(run.errors == "warning: line 4 ends in a space or tab, which counts as a letter\n");
    CHECK(starts_with(run_on({checked("spoj-nhay")}, "1\na\na \n").errors, "warning: line 3 "));
    CHECK(run_on({checked("all-occurrences")}, " a b\r\nb\r\n").errors == "");
    CHECK(run_on({checked("cyclic-substring")}, "ab \nb \n").errors == "");
}
