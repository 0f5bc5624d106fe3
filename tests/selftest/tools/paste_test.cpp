// What goes into the single files of the project's own solutions.
#include "../../../common/tools/paste/paste.hpp"
#include "../../judge/system/parallel.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

string paste_of(const string& name) { return short_paste(choose(name).solution); }

std::size_t lines_of_code(const string& text) {
    const std::vector<SourceLine> lines = source_lines(text);
    return std::count_if(lines.begin(), lines.end(),
                         [](const SourceLine& line) { return !line.code.empty(); });
}

// It reads one word, and then does the statement.
Solution edited_solution(const Scratch& scratch, const string& before, const string& statement) {
    const string source =
        "#include \"io/check.hpp\"\n#include \"kmp.hpp\"\n#include <iostream>\n"
        "#include <string>\nusing std::cout;\n" +
        before + "int main() {\nio::check(io::one_word);\nstd::string word; std::cin >> word;\n" +
        statement + "\n}\n";
    return read_solution("mine", "mine", scratch.write("mine.cpp", source));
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
    const Run compiler = shell(R"(cd "$1" && sh common/tools/make/compile.sh "$2" "$3" "$4" $CXX)",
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

    std::map<string, int> statuses;
    Jobs jobs;
    for (const Solution& solution : solutions())
        jobs.emplace_back([&tree, solution, &status = statuses[solution.name]] {
            status = status_with_trap(solution, tree);
        });
    in_parallel(settings, jobs);
    for (const auto& named : statuses) CHECK_MESSAGE(named.second == 77, named.first);
}

TEST_CASE("paste: it has only the parts that are used, as their headers have them") {
    const string program = paste_of("cses-1753"), method = paste_of("leetcode-28");
    for (const char* used : {"size_t extend(", "size_t count(", "cin >> text >> pattern"})
        CHECK(contains(program, used));
    for (const char* unused : {"find_first", "Matcher", "detail", "io::"})
        CHECK_FALSE(contains(program, unused));
    for (const char* unused : {"find_all", "namespace io", "iostream", "int main("})
        CHECK_FALSE(contains(method, unused));
    const Scratch scratch;
    const char* const names_from_std =
        "int count = 0; cout << count << (word.find('a') == std::string::npos);";
    CHECK_FALSE(
        contains(short_paste(edited_solution(scratch, "", names_from_std)), "namespace kmp"));
    CHECK(lines_of_code(program) <= 50);
    CHECK(lines_of_code(method) <= 50);

    const string headers = shortening::without_c_strings(read_file("common/kmp.hpp"));
    const std::size_t from = program.find("namespace kmp {"),
                      to = program.find("using namespace std");
    for (const string& line : split(program.substr(from, to - from), '\n'))
        CHECK_MESSAGE(contains(headers, line + '\n'), line);
}

TEST_CASE("paste: kmp.hpp needs nothing of a system or a processor") {
    for (const SourceLine& line : source_lines(read_file("common/kmp.hpp")))
        for (const char* mark : {".h>", "#include \"", "__", "#pragma"})
            CHECK_MESSAGE(!contains(line.code, mark), line.code);
}

TEST_CASE("paste: each is marked as generated and needs no other file, and a tuned one fits") {
    for (const Solution& solution : solutions()) {
        INFO(solution.name);
        for (const string& text : {short_paste(solution), tuned_paste(solution)}) {
            CHECK(contains(text, "// Generated from problems/"));
            CHECK_FALSE(contains(text, "#include \""));
            CHECK_FALSE(contains(text, "// Unsure:"));
            CHECK(contains(text, "int main(") != solution.is_class());
            for (const Target& target : solution.targets)
                CHECK(text.size() <= judge_of(target.id).source_limit);
        }
    }
    CHECK(contains(tuned_paste(choose("cses-1753").solution), "kmp::fast::count(text, pattern)"));
    CHECK(contains(tuned_paste(choose("codeforces-471d").solution), "kmp::count(text, pattern)"));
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
        {"using namespace kmp;\n", "cout << Matcher<char>(\"a\").feed('a');", "1"}};
    for (const auto& [before, statement, printed] : edits) {
        const Scratch scratch;
        const string paste = short_paste(edited_solution(scratch, before, statement));
        CHECK(copies(paste, "\n") < 100);
        check_prints(paste, printed);
    }
}

TEST_CASE("paste: ordinary edits of kmp.hpp survive") {
    const string library = read_file("common/kmp.hpp"), step = "    return matched + 1;",
                 top = "using std::size_t;\n";
    const auto with = [&](const string& declaration, const string& use) {
        return replaced(replaced(library, top, top + declaration + '\n'), step, use + '\n' + step);
    };
    for (const string& edited :
         {with("", "\n    // a note\n\n"), with("", "#ifdef DEBUG\n oops;\n#endif"),
          with("#define ONE 1\nusing namespace std;", "(void)(ONE + min(1, 2));"),
          with("/* two\n\nlines */\nenum { one, two };\nconst int a = 1, b = 2;",
               "(void)(two + b);"),
          with("struct Base {};\nstruct Note : Base {\n\n} note;", "(void)note;"),
          with("inline int helper();\ninline int helper()\n{\n  return 0;\n}", "helper();"),
          replaced(replaced(library, "#include <vector>", "#include <vector>\nstatic int calls;"),
                   step, "++calls;\n" + step),
          replaced(library, " {\n", "\n{\n"), replaced(library, "\n", "\r\n")}) {
        const string code = "int main() { std::cout << kmp::count(\"abab\", \"ab\"); }\n";
        std::set<string> includes = {"#include <iostream>"};
        const string parts = Header(edited).used_by(tokens_of(code), true, includes);
        CHECK_FALSE(contains(parts, "find_first"));
        check_prints(shortening::with_parts(parts, includes, code), "2");
    }
}

TEST_CASE("paste: a tuned one prints what cout would, also with a width or another base") {
    const Scratch scratch;
    const string statement = " cout << -1 << 'a' << word.size() << 0.5 << std::setw(3) << 7 << "
                             "std::hex << 255 << std::endl;";
    check_prints(tuned_paste(edited_solution(scratch, "#include <iomanip>\n", statement)),
                 "-1a40.5  7ff");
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
