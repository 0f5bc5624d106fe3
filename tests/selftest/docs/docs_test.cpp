// Keeps the READMEs true: their links, commands, code and tables are checked against the real
// thing.
#include "../../../common/tools/trace/recording.hpp"
#include "../../judge/judging.hpp"
#include "../support/runner.hpp"
#include "../support/statements.hpp"
#include "markdown.hpp"

using std::string;
using namespace markdown;

namespace {

// One space for each run of whitespace.
string folded(const string& text) {
    std::istringstream in(text);
    string result;
    for (string word; in >> word;) result += word + ' ';
    return result;
}

// The size of a single file changes with every edit of a comment.
string without_sizes(const string& line) {
    return ends_with(line, " bytes") ? line.substr(0, line.find(' ')) : line;
}

// A line "..." stands for any lines.
bool shows(const Strings& shown, const Strings& actual, std::size_t i = 0, std::size_t j = 0) {
    if (i == shown.size()) return j == actual.size();
    if (shown[i] == "...")
        return shows(shown, actual, i + 1, j) ||
               (j < actual.size() && shows(shown, actual, i, j + 1));
    return j < actual.size() && without_sizes(shown[i]) == without_sizes(actual[j]) &&
           shows(shown, actual, i + 1, j + 1);
}

void check_make_command(const string& command) {
    static const string makefile = read_file("Makefile") +
                                   read_file("common/tools/make/maintainers.mk") +
                                   shell("sh common/tools/make/help.sh").output;
    INFO(command);
    const Strings words = split(command, ' ');
    if (words.size() > 1) CHECK(contains(makefile, '\n' + words[1] + ':'));
    for (const string& word : words) {
        if (contains(word, "=")) CHECK(contains(makefile, word.substr(0, word.find('=') + 1)));
        if (starts_with(word, "P=") && word != "P=name") CHECK_NOTHROW(choose(word.substr(2)));
    }
}

// What the row of a table of letters with this label must say at index i.
long table_entry(const string& label, const string& word, unsigned i) {
    std::vector<unsigned> border;
    kmp::prefix_function(word, border);
    if (label == "border[i]" || label == "lps[i]") return border[i];
    if (label == "next[k]") return border[i];
    if (label == "length L" || label == "length k") return i + 1;
    if (label == "fail[i]") return static_cast<long>(border[i]) - 1;
    if (label == "period") return i + 1 - border[i];
    if (label == "K") return static_cast<long>(gen::powers(word)[i + 1]);
    REQUIRE(label == "index i");
    return i;
}

string lines_of_cell(const string& cell) {
    return replaced(all_between(cell, "`", "`").at(0), "\u23ce", "\n") + '\n';
}

// The row of a problem's editorial that links to this file, or nothing.
Strings pitfall(const string& problem, const string& source) {
    for (const Table& table : tables(read_file("problems/" + problem + "/README.md")))
        for (const Strings& row : table)
            if (contains(row[0], source)) return row;
    return {};
}

} // namespace

TEST_CASE("docs: links, pictures and paths lead somewhere") {
    for (const fs::path& page : pages()) {
        const string text = read_file(page);
        Strings links = all_between(prose(text), "](", ")");
        for (const string& picture : all_between(text, "src=\"", "\"")) links.push_back(picture);
        for (const string& link : links) {
            INFO(page, ": ", link);
            if (starts_with(link, "http")) continue;
            const fs::path target =
                link[0] == '#' ? page : page.parent_path() / link.substr(0, link.find('#'));
            REQUIRE(fs::exists(target));
            if (contains(link, "#"))
                CHECK(anchors(read_file(target)).count(link.substr(link.find('#') + 1)) == 1);
        }
        for (const string& code : all_between(prose(text), "`", "`"))
            if ((starts_with(code, "common/") || starts_with(code, "tests/")) &&
                !contains(code, "<"))
                CHECK(fs::exists(code));
    }
}

TEST_CASE("docs: every make command names a real target, variables and problem") {
    for (const fs::path& page : pages()) {
        Strings commands = all_between(prose(read_file(page)), "`", "`");
        for (const string& block : blocks(read_file(page), "sh"))
            for (const string& line : split(block, '\n'))
                commands.push_back(trimmed(line.substr(0, line.find('#'))));
        for (const string& command : commands)
            if (starts_with(command, "make ")) check_make_command(command);
    }
}

TEST_CASE("docs: each console example prints what it shows") {
    const Scratch scratch; // for the reader's own files
    const string home = scratch / "";
    int examples = 0;
    for (const fs::path& page : pages()) {
        for (const string& block : blocks(read_file(page), "console")) {
            for (const string& example : all_between(
                     '\n' + replaced(block, "\n$ ", "\n\x1e\n$ ") + '\x1e', "\n$ ", "\x1e")) {
                const Strings lines = split(example, '\n');
                if (lines[0] == "make test") continue; // its count grows with every new case
                const Run run = make(replaced(lines[0], "SRC=mine", "SRC=" + home + "mine"));
                const string output = replaced(replaced(run.output, home, ""),
                                               settings.build.string() + '/', "build/");
                INFO(lines[0], "\n", output);
                CHECK(shows({lines.begin() + 1, lines.end()}, split(output, '\n')));
                ++examples;
            }
        }
    }
    CHECK(examples >= 10);
}

TEST_CASE("docs: each piece of C++ is quoted from a source file") {
    string sources = folded(read_file(settings.build / "lesson.cpp")); // make test judges it
    sources += folded(read_file("tests/selftest/docs/example.cpp"));
    for (const char* folder : {"common", "problems", "tests/formats"})
        for (const auto& file : fs::recursive_directory_iterator(folder))
            if (file.path().extension() == ".cpp" || file.path().extension() == ".hpp")
                sources += folded(read_file(file));
    for (const fs::path& page : pages())
        for (const string& block : blocks(read_file(page), "cpp"))
            CHECK_MESSAGE(contains(sources, folded(block)), block);
}

TEST_CASE("docs: the tables of borders and periods are right") {
    int checked = 0;
    for (const fs::path& page : pages()) {
        for (Table table : tables(read_file(page))) {
            if (table[0][0] == "length k") { // its column for the empty prefix has no letter
                CHECK(table[2][1] == "-1");
                for (Strings& row : table) row.erase(row.begin() + 1);
            } else if (table[1][0] != "pattern" && table[1][0] != "word") {
                continue;
            }
            string word;
            for (std::size_t i = 1; i < table[1].size(); ++i) word += table[1][i];
            table.erase(table.begin() + 1);
            for (const Strings& row : table)
                for (unsigned i = 0; i < word.size(); ++i)
                    CHECK(std::stol(row.at(i + 1)) == table_entry(row[0], word, i));
            ++checked;
        }
    }
    CHECK(checked > 0);
}

TEST_CASE("docs: the lesson's worked example and its counts are what kmp.hpp does") {
    const string word = "aabaaab", lesson = read_file("common/README.md");
    const Recording recording = record(word, word);
    for (std::size_t i = 1; i < word.size(); ++i) {
        string tried;
        for (const Comparison& step : recording.table)
            if (step.at == i)
                tried += (tried.empty() ? "" : ", ") + std::to_string(step.matched) +
                         (step.equal ? " yes" : " no");
        CHECK(contains(lesson, "| " + std::to_string(i) + " | " + word[i] + " | " + tried + " | " +
                                   std::to_string(recording.border[i]) + " |"));
    }
    kmp::Matcher<char> matcher("ababac");
    string lengths;
    for (const char letter : string("abababac")) {
        matcher.feed(letter);
        lengths += (lengths.empty() ? "" : ", ") + std::to_string(matcher.matched());
    }
    CHECK(contains(lesson, "`matched` goes " + lengths + '.'));
    CHECK(run({tool("example")}).succeeded());
    CHECK(record(string(50, 'a'), "ab").search.size() == 2 * 50 - 1);
    CHECK(naive_comparisons("aaaaaaaa", "aaab", 8) == 4 * (8 - 4 + 1));
}

TEST_CASE("docs: the lesson's Python program passes the lesson's exercise") {
    if (!has_python()) return;
    const Strings programs = blocks(read_file("common/README.md"), "python");
    REQUIRE(!programs.empty());
    const Scratch scratch;
    const string source = scratch.write("lesson.py", programs[0]);
    // It needs about half of the judge's second, and a slow machine must not fail this test.
    check_says(runner("judge", {"P=cses-1753", "SRC=" + source, "TIME=10"}), 0,
               " passed, 0 failed");
}

TEST_CASE("docs: every wrong solution is a pitfall, and fails as its row says") {
    for (const Wrong& wrong : wrong_solutions()) {
        INFO(wrong.source);
        const Choice choice = choose(header_field(wrong.source, "Problem"));
        const Strings row = pitfall(choice.solution.problem, wrong.source);
        REQUIRE(row.size() == 4);
        const string see = header_field(wrong.source, "See");
        if (contains(see, "#"))
            CHECK(anchors(read_file(split(see, '#')[0])).count(split(see, '#')[1]) == 1);
        if (row[2].empty()) { // too large to show
            const Cases cases = generated_cases(choice);
            CHECK(std::any_of(cases.begin(), cases.end(), [&](const TestCase& one) {
                return contains(row[1], '`' + one.name() + '`');
            }));
            CHECK(header_field(wrong.source, "Verdict") == row[3]);
            continue;
        }
        const string input = lines_of_cell(row[1]);
        // Without a brute force, the row still has to agree with our solution.
        const std::optional<string> answer = by_brute_force(choice.solution, input);
        CHECK((answer ? *answer : run_on({pasted(choice.solution.name)}, input).output) ==
              lines_of_cell(row[2]));
        const Command program = wrong_program(settings, wrong.source);
        if (row[3] == "It never ends") {
            const Scratch scratch;
            CHECK(run(program, scratch.write("input", input), {0.2}).stopped_for == Stop::time);
        } else {
            CHECK(run_on(program, input).output == lines_of_cell(row[3]));
        }
    }
}
