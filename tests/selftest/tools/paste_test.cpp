// What goes into the single files of the project's own solutions.
#include "../../../common/tools/paste/paste.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

string paste_of(const string& name) { return short_paste(choose(name).solution); }

std::size_t lines_of_code(const string& text) {
    const std::vector<SourceLine> lines = source_lines(text);
    return std::count_if(lines.begin(), lines.end(),
                         [](const SourceLine& line) { return !line.code.empty(); });
}

// The paste that a user gets, of a program that reads one word and then does the statement.
string edited(const string& before, const string& statement,
              const string& library = read_file("common/kmp.hpp")) {
    const Scratch scratch;
    const string source =
        "#include \"kmp.hpp\"\n#include <iostream>\n#include <string>\nusing std::cout;\n" +
        before + "int main() {\nstd::string word; std::cin >> word;\n" + statement + "\n}\n";
    const Bundles bundles(scratch / "mine.cpp", source, {}, 65536,
                          scratch.write("kmp.hpp", library));
    return first_that_compiles({bundles.with_every_form(), bundles.whole()}).value_or("");
}

void check_prints(const string& paste, const string& printed) {
    const Scratch scratch;
    INFO(paste);
    check_says(shell(R"($CXX -std=c++11 "$1" -o "$2" && echo abab | "$2" | sed 's/.*/<&>/')",
                     {scratch.write("paste.cpp", paste), scratch / "paste"}),
               0, '<' + printed + '>');
}

// The exit status on its sample, from a copy of the tree whose kmp::extend exits with 77.
int status_with_trap(const Solution& solution, const Scratch& tree) {
    const fs::path program = tree / solution.name;
    const Run compiler = shell(
        R"(cd "$1" && sh common/tools/make/compile.sh "$2" "$3" "$4" $CXX -DKMP_QUICK_PRELUDE)",
        {tree / "", solution.name, solution.source, program});
    return compiler.succeeded() ? run({program}, sample_of(solution)).exit_status : -1;
}

} // namespace

TEST_CASE("every solution reaches kmp::extend on its sample") {
    const Scratch tree;
    for (const char* folder : {"common", "problems"})
        fs::copy(folder, tree / folder, fs::copy_options::recursive);
    string algorithm = "#include <cstdlib>\n" + read_file("common/kmp.hpp");
    algorithm.insert(algorithm.find('{', algorithm.find("size_t extend(")) + 1, "std::exit(77);");
    tree.write("common/kmp.hpp", algorithm);

    for (const Solution& solution : solutions())
        CHECK_MESSAGE(status_with_trap(solution, tree) == 77, solution.name);
}

TEST_CASE(
    "a solution includes only kmp.hpp and standard headers, and its paste has each of its lines") {
    const string library = read_file("common/kmp.hpp");
    for (const Solution& solution : solutions()) {
        INFO(solution.name);
        const std::vector<string> lines = split(read_file(solution.source), '\n');
        auto next = lines.begin() + header_lines(solution.source).size();
        const auto is_filled_in = [](const string& line) {
            return line.empty() || (starts_with(line, "#include") && contains(line, "/kmp.hpp"));
        };
        const string paste = short_paste(solution);
        for (const string& line : split(paste.substr(paste.find("#include")), '\n')) {
            next = std::find_if_not(next, lines.end(), is_filled_in);
            if (next != lines.end() && line == *next)
                ++next;
            else
                CHECK_MESSAGE(contains(library, '\n' + line + '\n'), line);
        }
        CHECK(next == lines.end());
    }
}

TEST_CASE("paste: it has only the parts that are used, as their headers have them") {
    const string program = paste_of("cses-1753"), method = paste_of("leetcode-28");
    for (const char* used : {"size_t extend(", "size_t count(", "cin >> text >> pattern"})
        CHECK(contains(program, used));
    for (const char* unused : {"find_first", "Matcher", "wchar_t", "io::"})
        CHECK_FALSE(contains(program, unused));
    for (const char* unused : {"find_all", "namespace io", "iostream", "int main("})
        CHECK_FALSE(contains(method, unused));
    CHECK(copies(program, "prefix_function(const") == 1);
    CHECK_FALSE(contains(
        edited("", "int count = 0; cout << count << (word.find('a') == std::string::npos);"),
        "namespace kmp"));
    CHECK(lines_of_code(program) <= 50);
    CHECK(lines_of_code(method) <= 50);
}

TEST_CASE("paste: kmp.hpp needs nothing of a system or a processor") {
    for (const SourceLine& line : source_lines(read_file("common/kmp.hpp")))
        for (const char* mark : {".h>", "#include \"", "__", "#pragma"})
            CHECK_MESSAGE(!contains(line.code, mark), line.code);
}

TEST_CASE("paste: each is marked as generated and needs no other file, and a tuned one fits") {
    for (const Solution& solution : solutions()) {
        INFO(solution.name);
        std::vector<string> pastes = {short_paste(solution)};
        if (!solution.is_edition() && fs::exists(solution.tuned()))
            pastes.push_back(tuned_paste(solution));
        for (const string& text : pastes) {
            CHECK(contains(text, "\n// Checked locally, and not submitted"));
            CHECK(contains(text, "// Generated from problems/"));
            CHECK_FALSE(contains(text, "#include \""));
            CHECK_FALSE(contains(text, "// Unsure:"));
            CHECK(contains(text, "int main(") != solution.is_class());
            for (const Target& target : solution.targets)
                CHECK(text.size() <= judge_of(target.id).source_limit);
        }
    }
}

TEST_CASE("paste: after an ordinary edit it is still short, and compiles") {
    const char* const edits[][3] = {
        // before main, inside main, and what is printed
        {"#define MOD 7\n", "cout << kmp::count(word, word) + MOD;", "8"},
        {"#ifdef LOCAL\n#include <nowhere>\n#endif\n", "cout << kmp::count(word, word);", "1"},
        {"", "cout << kmp::prefix_function(std::vector<std::pair<int, int> >(3)).back();", "2"},
        {"#define WANTED \"ab\"\n", "cout << kmp::count(word, WANTED);", "2"},
        {"", "char a[] = \"a\", b[] = \"b\"; cout << kmp::count(a, b) << kmp::count(word, b);",
         "02"},
        {"", "auto text = word.c_str(); cout << kmp::find_first(text, word);", "0"},
        {"", "std::vector<unsigned> table; kmp::prefix_function(word, table); cout << table[3];",
         "2"},
        {"using namespace kmp;\n", "cout << Matcher<char>(\"a\").feed('a');", "1"}};
    for (const auto& [before, statement, printed] : edits) {
        const string paste = edited(before, statement);
        CHECK_FALSE(contains(paste, "for_each_match"));
        check_prints(paste, printed);
    }
}

TEST_CASE("paste: ordinary edits of kmp.hpp survive") {
    const string library = read_file("common/kmp.hpp"), step = "    return matched + 1;",
                 top = "using std::size_t;\n";
    const auto with = [&](const string& declaration, const string& use) {
        return replaced(replaced(library, top, top + declaration + '\n'), step, use + '\n' + step);
    };
    for (const string& header :
         {with("", "\n    // a note\n\n"), with("", "(void)std::string();"),
          with("", "#ifdef DEBUG\n oops;\n#endif"),
          with("#define ONE 1\nusing namespace std;", "(void)(ONE + min(1, 2));"),
          with("/* two\n\nlines */\nenum { one, two };\nconst int a = 1, b = 2;",
               "(void)(two + b);"),
          with("struct Base {};\nstruct Note : Base {\n\n} note;", "(void)note;"),
          with("inline int helper();\ninline int helper()\n{\n  return 0;\n}", "helper();"),
          replaced(replaced(library, "#include <vector>", "#include <vector>\nstatic int calls;"),
                   step, "++calls;\n" + step),
          replaced(library, " {\n", "\n{\n"), replaced(library, "\n", "\r\n")}) {
        const string paste = edited("", "cout << kmp::count(word, word.substr(2));", header);
        CHECK_FALSE(contains(paste, "find_first"));
        check_prints(paste, "2");
    }
}

TEST_CASE("paste: a user's has every form of a function, since we do not judge it") {
    check_prints(edited("", "cout << kmp::count(word, word);\n#ifndef ONLINE_JUDGE\n"
                            "cout << kmp::count(\"aaa\", \"a\");\n#endif"),
                 "13");
    const string own_form = "inline size_t count(std::string&, std::string&) { return 7; }\n";
    check_prints(
        edited("", "cout << kmp::count(word, word);",
               replaced(read_file("common/kmp.hpp"), "} // namespace kmp", own_form + '}')),
        "7");
}

TEST_CASE("the lesson's two functions, once copied, take a vector<int> too") {
    const Scratch scratch;
    const string lesson = read_file(settings.build / "lesson.cpp");
    const string program = lesson.substr(0, lesson.find("int main(")) + R"(int main() {
        vector<int> text(4, 1000), pattern(2, 1000);
        text[0] += 256; // as a char, it would still be equal to the others
        const vector<int> starts = matches(text, pattern);
        cout << starts.size() << " starts: " << starts.at(0) << ' ' << starts.at(1) << '\n';
    })";
    check_says(shell(R"($CXX -std=c++98 -pedantic-errors "$1" -o "$2" && "$2")",
                     {scratch.write("lesson.cpp", program), scratch / "lesson"}),
               0, "2 starts: 1 2");
}
