// What DATA= takes.
#include "../../judge/generated.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

// The pairs that are found among empty files of these names, and then the files left out.
string paired(const Command& names) {
    const Scratch scratch;
    for (const string& name : names) scratch.write("data/" + name, "");
    const Pairing found = pair_files(scratch / "data");
    string text;
    for (const Pair& pair : found.pairs) {
        text += pair.input.string() + '>' + pair.answer.string();
        for (const fs::path& other : pair.other_answers) text += '|' + other.string();
        text += ' ';
    }
    for (const fs::path& file : found.left_out) text += '?' + file.string() + ' ';
    return trimmed(replaced(text, (scratch / "data/").string(), ""));
}

Run judge_folder(const fs::path& folder, const string& problem = "all-occurrences") {
    return runner("judge", {"P=" + problem, "DATA=" + folder.string()});
}

} // namespace

TEST_CASE("data: an input finds its answer, in a folder or alone") {
    const char* const layouts[][2] = {{"1.in", "1.out"},
                                      {"1.in", "1.ans"},
                                      {"01", "01.a"},
                                      {"in1.txt", "ans1.txt"},
                                      {"input1.txt", "output1.txt"},
                                      {"in/1.txt", "out/1.txt"},
                                      {"in/1.in", "out/1.out"},
                                      {"input/input00.txt", "output/output00.txt"},
                                      {"input/input1.in", "output/output1.out"},
                                      {"test_in/01", "test_out/01.a"},
                                      {"input1.in", "output1.out"},
                                      {"1_in.txt", "1_out.txt"},
                                      {"sampleInput.txt", "sampleOutput.txt"},
                                      {"I.1", "O.1"},
                                      {"Test01/T.INP", "Test01/T.OUT"},
                                      {"kmp.in.1", "kmp.out.1"},
                                      {"a.in", "a.out"},
                                      {"data/secret/g1/x.in", "data/secret/g1/x.ans"}};
    for (const auto& [input, answer] : layouts) {
        CHECK(paired({input, answer}) == string(input) + '>' + answer);
        const Scratch scratch;
        scratch.write(answer, "");
        CHECK(pair_files(scratch.write(input, "")).pairs.at(0).answer == scratch / answer);
    }
}

TEST_CASE("data: .ans wins, hidden files are ignored, and the order is natural") {
    CHECK(paired({"1.in", "1.out", "1.ans"}) == "1.in>1.ans");
    for (const string sure : {"answer.txt", "expected_output.txt"})
        CHECK(paired({"input.txt", "output.txt", sure}) == "input.txt>" + sure);
    CHECK(paired({"1.in", "1.out", "._1.in", ".git/2.in"}) == "1.in>1.out");
    CHECK(paired({"1.in", "1.out", "1.in~", "1.out~", "1.in:Zone.Identifier",
                  "1.out:Zone.Identifier"}) == "1.in>1.out");
    CHECK(paired({"10.in", "10.out", "2.in", "2.out"}) == "2.in>2.out 10.in>10.out");
}

TEST_CASE("data: the surer name wins, whichever row found it") {
    for (const string sure : {"1.exp", "expected/1.out", "1.in.ans"})
        CHECK(paired({"1.in", "1.out", sure}) == "1.in>" + sure);
    CHECK(paired({"in/1.in", "out/1.out", "in/1.ans"}) == "in/1.in>in/1.ans");
    CHECK(paired({"1.in", "1.out", "correct/1.in", "correct/1.out"}) ==
          "1.in>1.out correct/1.in>correct/1.out");
    CHECK(paired({"1.in", "out/1.out"}) == "1.in>1.out ?out/1.out");
}

TEST_CASE("data: any other two answers give no verdict, unless their words are the same") {
    for (const string other : {"sol/1.out", "1.ok", "1.a", "1.output"})
        CHECK(paired({"1.in", "1.out", other}) == "1.in>1.out|" + other);
    for (const string other : {"a.txt", "output-correct.txt"})
        CHECK(paired({"input.txt", "output.txt", other}) == "input.txt>output.txt|" + other);
    CHECK(paired({"1.in", "1.out", "1.ans", "1.exp"}) == "1.in>1.ans|1.exp");
    CHECK(paired({"in/in1", "out/in1", "sol/in1"}) == "in/in1>out/in1|sol/in1");

    const Scratch data;
    const Command variables = {"P=", "CMD=echo 3", one_case(data, "1 2\n", "3\n")};
    const string other = data.write("1.ok", "\xef\xbb\xbf 3");
    check_says(runner("judge", variables), 0, "1 passed");
    data.write("1.ok", "4\n");
    const Run run = runner("judge", variables);
    check_says(run, 1, "no verdict");
    CHECK(ends_with(run.output, (data / "1.out").string() + "\n    " + other + '\n'));
}

TEST_CASE("data: tiny cases run first, and the heaviest one early") {
    const Scratch data;
    for (const char* name : {"big.in", "sample.in"})
        data.write(name, string(name[0] == 'b' ? 1001 : 9, '1'));
    CHECK(as_cases(files_at(data / "").pairs).at(0).files.input.filename() == "sample.in");
    string names;
    for (const TestCase& one : generated_cases(choose("spoj-nhay"))) names += one.name() + ' ';
    CHECK(contains(names, " one-letter several-large-cases "));
}

TEST_CASE("data: a source or a compiled program is never a case") {
    CHECK(paired({"A.cpp", "I.cpp", "in/gen.py", "input.rs", "output.rs"}) ==
          "?A.cpp ?I.cpp ?in/gen.py ?input.rs ?output.rs");
    const Scratch data;
    const Command variables = {"P=", "CMD=echo 3", "DATA=" + data.write("a.in", "1 2\n").string()};
    fs::copy(tool("launch"), data / "a.out");
    check_says(runner("judge", variables), 1, "a.out is a compiled program");
    data.write("a.output", "3\n");
    check_says(runner("judge", variables), 0, "1 passed");
}

TEST_CASE("data: a marker hides a case only with P, and an .err only if our check refuses it") {
    const auto with = [](const string& problem, const string& input, const char* marker) {
        const Scratch data;
        data.write(marker, "");
        return runner("judge", {"P=" + problem, "CMD=echo 7", one_case(data, input, "1\n")});
    };
    for (const char* marker : {"1.err", "1.lenient"})
        check_says(with("", "a\n", marker), 1, "WA on 1 ");
    check_says(with("cses-1753", "a\na\n", "1.lenient"), 1, "Not judged");
    check_says(with("cses-1753", "a\na\n", "1.err"), 1, "WA on 1 ");
    check_says(with("cses-1753", "a\n", "1.err"), 1, "Not judged");
    check_says(with("leetcode-3036", "[1,2]\n[1]\n", "1.err"), 1, "WA on 1 ");
    check_says(with("leetcode-3036", "[1,2]\n[5]\n", "1.err"), 1, "Not judged");
}

TEST_CASE("data: a word in the name of a case does not make it an input or an answer") {
    const char* const layouts[][2] = {
        {"in/*", "out/*"}, {"*.in", "*.ans"}, {"sum.in.*", "sum.out.*"}, {"input_*", "output_*"}};
    for (const auto& [input, answer] : layouts) {
        Command files;
        string pairs;
        for (const char* name : {"1a", "1i", "1o", "2_ok_0", "a01", "in1.txt", "out1.txt"}) {
            files.insert(files.end(), {replaced(input, "*", name), replaced(answer, "*", name)});
            pairs += files.end()[-2] + '>' + files.back() + ' ';
        }
        CHECK(paired(files) == trimmed(pairs));
    }
    CHECK(paired({"a/1.in", "a/1.out", "i/1.in", "i/1.out"}) == "a/1.in>a/1.out i/1.in>i/1.out");
}

TEST_CASE("data: an exact name wins over one in other capitals") {
    CHECK(paired({"AB.in", "AB.out", "ab.in", "ab.out"}) == "AB.in>AB.out ab.in>ab.out");
    CHECK(paired({"AB.in", "ab.OUT"}) == "AB.in>ab.OUT");
}

TEST_CASE("data: a folder of inputs finds the folder of answers beside it") {
    const Scratch scratch;
    for (const char* name : {"in/1.txt", "in/more/2.txt", "out/1.txt", "out/more/2.txt"})
        scratch.write(name, "");
    for (const char* folder : {"in", "in/"}) {
        const Pairing found = pair_files(scratch / folder);
        CHECK(found.pairs.at(0).answer == scratch / "out/1.txt");
        CHECK(found.pairs.at(1).answer == scratch / "out/more/2.txt");
    }
}

TEST_CASE("data: nothing is skipped in silence") {
    CHECK(paired({"1.in", "1.out", "more/2.in", "more/2.out"}) ==
          "1.in>1.out more/2.in>more/2.out");
    CHECK(paired({"01", "01.a", "02", "notes.md"}) == "01>01.a 02>02.out ?notes.md");
    CHECK(paired({"in/1", "in/x.out", "out/1", "out/in3"}) ==
          "in/1>out/1 in/x.out>out/x.out ?out/in3");
    CHECK(paired({"a.in", "i.in", "in/x", "input2.txt", "read_input.py", "sum.in.1a"}) ==
          "a.in>a.out i.in>i.out in/x>in/x.out input2.txt>input2.out sum.in.1a>sum.in.out "
          "?read_input.py");
    const Scratch scratch;
    check_says(judge_folder(scratch.write("tests.zip", "")), 1, "unpack it");
    check_says(judge_folder(scratch / ""), 1, "unpack it");
    scratch.write("1.in", "a\na\n");
    scratch.write("1.out", "[0]\n");
    check_says(judge_folder(scratch / ""), 0, "tests.zip (an archive: unpack it first)");
    check_says(judge_folder("no/such"), 1, "(looked in " + fs::current_path().string());
}

TEST_CASE("data: no cases, a missing answer and a wrong answer all fail") {
    const Scratch scratch;
    const fs::path folder = scratch / "it's $(here)";
    fs::create_directory(folder);
    check_says(judge_folder(folder), 1, "no case");
    write_file(folder / "a.in", "ab\nb\n");
    check_says(judge_folder(folder), 1, "a.out is missing");

    write_file(folder / "a.out", "[2]\n");
    check_says(judge_folder(folder / "a.out"), 1, "no case"); // it is not its own answer
    const Run wrong = judge_folder(folder);
    check_says(wrong, 1, "again:\n    make judge P=all-occurrences");
    CHECK(contains(wrong.output, "it'\\''s $(here)/a.in'\n"));
    CHECK(contains(wrong.output, "\n0 passed, 1 failed\n"));
    CHECK_FALSE(contains(wrong.output, "\x1b"));
}

TEST_CASE("data: an answer may be saved in any way, and may lack its last newline") {
    const Scratch scratch;
    scratch.write("a.in", "ab\nb\n");
    for (const string& saved : {string("[1]\n"), string("[1]"), string("\xef\xbb\xbf[1]\r\n"),
                                string("\xff\xfe[\0001\0]\0\n\0", 10)})
        check_says(judge_folder(with_extension(scratch.write("a.out", saved), ".in")), 0, "AC ");

    scratch.write("a.in", "2\naa\n0\n");
    for (const string ending : {"", "\n", "\n\n"}) {
        scratch.write("a.out", "Test case #1\n2 2" + ending);
        check_says(judge_folder(scratch / "a.in", "poj-1961"), 0, "AC ");
    }
    check_says(runner("judge", {"P=hdu-1358", "DATA=" + (scratch / "a.in").string(),
                                R"(CMD=printf 'Test case #1\n2 2\n')"}),
               1, "PE ");
}

TEST_CASE("data: the answer of a class may be written as its site shows it") {
    const string cases[][4] = {
        {"leetcode-214", "s = \"abb\"\n\"\"\n", "\"bbabb\"\r\nOutput: \"\"", "\"abb\"\n\"\"\n"},
        {"gfg-search-pattern", "abab\nab\n", "[0,2]\n", "[0,3]\n"}};
    for (const auto& [problem, input, right, wrong] : cases) {
        const Scratch data;
        check_says(runner("judge", {"P=" + problem, one_case(data, input, right)}), 0, "AC ");
        check_says(runner("judge", {"P=" + problem, one_case(data, input, wrong)}), 1, "WA ");
    }
    check_says(on_case("leetcode-214", "cat", "\"a\"\n", "\"a\"\n"), 0, "AC ");
}

TEST_CASE("data: a learner gets only what a judge could send") {
    const Cases sent = only_sendable(stored_cases(choose("integer-subarray").solution));
    const auto has = [&](const char* name) {
        return std::any_of(sent.begin(), sent.end(),
                           [&](const TestCase& one) { return one.files.input.stem() == name; });
    };
    CHECK(has("statement"));
    CHECK_FALSE(has("commas"));
    CHECK_FALSE(has("saved-by-powershell"));
}
