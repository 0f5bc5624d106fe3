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
    const string include = "#include \"" + fs::absolute("common").string();
    const string source = include + "/io.hpp\"\n" + include + "/kmp.hpp\"\n" + before +
                          "void solve(io::Input& in, io::Output& out) {\n"
                          "std::string word; in.next_word(word);\n" +
                          statement + "\n}\nint main() { return io::run(solve); }\n";
    return read_solution("mine", "mine", scratch.write("mine.cpp", source));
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
    for (const char* used : {"size_t extend(", "size_t count(", "bool next_word("})
        CHECK(contains(program, used));
    for (const char* unused :
         {"find_first", "Matcher", "next_line", "require_int", "detail", "iostream"})
        CHECK_FALSE(contains(program, unused));
    for (const char* unused : {"find_all", "namespace io", "iostream", "int main("})
        CHECK_FALSE(contains(method, unused));
    const Scratch scratch;
    const char* const names_from_std = "out << (word.find('a') == std::string::npos);";
    CHECK_FALSE(contains(short_paste(edited_solution(scratch, "", names_from_std)), "size_t npos"));
    CHECK(lines_of_code(program) <= 90);
    CHECK(lines_of_code(method) <= 50);

    const string headers = shortening::without_c_strings(read_file("common/kmp.hpp")) +
                           read_file("common/io/short.hpp");
    const std::size_t from = program.find("namespace kmp {"), to = program.find("void solve(");
    for (const string& line : split(program.substr(from, to - from), '\n'))
        CHECK_MESSAGE(contains(headers, line + '\n'), line);
}

TEST_CASE("paste: its two headers need nothing of a system or a processor") {
    for (const char* header : {"common/kmp.hpp", "common/io/short.hpp"})
        for (const SourceLine& line : source_lines(read_file(header)))
            for (const char* mark : {".h>", "#include \"", "__", "#pragma"}) // stdint.h is standard
                CHECK_MESSAGE(!contains(replaced(line.code, "<stdint.h>", ""), mark), line.code);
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
        // before main, inside solve, and what is printed
        {"#define MOD 7\n", "out << kmp::count(word, word) + MOD;", "8"},
        {"#ifdef LOCAL\n#include <nowhere>\n#endif\n", "out << kmp::count(word, word);", "1"},
        {"", "out << (int64_t(-1) * 9000000000) << uint64_t(0);", "-90000000000"},
        {"", "out << kmp::prefix_function(std::vector<std::pair<int, int> >(3)).back();", "2"},
        {"#define WANTED \"ab\"\n", "out << kmp::count(word, WANTED);", "2"},
        {"", "char a[] = \"a\", b[] = \"b\"; out << kmp::count(a, b) << kmp::count(word, b);",
         "02"},
        {"", "auto text = word.c_str(); out << kmp::find_first(text, word);", "0"},
        {"#define CLEAR(a) memset(a, 0, sizeof a)\n", "int a[1]; CLEAR(a); out << a[0];", "0"},
        {"", "out << std::strlen(word.c_str()) << (in.peek() == '\\n' ? 'y' : 'n');", "4y"},
        {"using namespace kmp;\n", "out << Matcher<char>(\"a\").feed('a');", "1"},
        {"", "if (word.empty()) throw std::runtime_error(\"\"); out << word;", "abab"}};
    for (const auto& [before, statement, printed] : edits) {
        const Scratch scratch;
        const string paste = short_paste(edited_solution(scratch, before, statement));
        INFO(paste);
        CHECK(copies(paste, "\n") < 150);
        check_says(shell(R"($CXX -std=c++11 "$1" -o "$2" && echo abab | "$2" | sed 's/.*/<&>/')",
                         {scratch.write("paste.cpp", paste), scratch / "paste"}),
                   0, '<' + string(printed) + '>');
    }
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

TEST_CASE("paste: a solution that needs the whole headers gets them, and is told why") {
    const Scratch scratch;
    const string paste = short_paste(edited_solution(scratch, "", "out << in.line();"));
    CHECK(contains(paste, "class Input"));
    CHECK(contains(paste, "whole headers, because it uses \"line\""));
    CHECK(contains(short_paste(edited_solution(scratch, "#include \"lists.hpp\"\n", "")),
                   "because it includes \"lists.hpp\""));
}
