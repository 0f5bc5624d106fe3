// make start: writes a file to begin with. It has the task as a comment, and reads the input.
// Usage: start P SRC. If both are empty, it lists the steps.
#include "../catalog/editorials.hpp"
#include "../classes/signature.hpp"
#include "../support/settings.hpp"
#include "programs.hpp"

#include <cstdio>

namespace {

using namespace tools;
using std::string;

// In ASCII, since some judges take nothing else. The link to the statement is given apart.
string without_markdown(string text) {
    if (const std::size_t link = text.find("([statement]("); link != string::npos)
        text.erase(link - 1, text.find("))", link) + 3 - link);
    const char* const marks[][2] = {{"**", ""},      {"`", "\""},      {"\u2264", "<="},
                                    {"\u00b7", "*"}, {"\u00b1", "+-"}, {"\u2212", "-"}};
    for (const auto& [mark, plain] : marks) text = replaced(text, mark, plain);
    return text;
}

string paragraphs(const string& text) {
    string lines;
    for (const string& paragraph : split(replaced(text, "\n\n", "\f"), '\f'))
        lines += wrapped(paragraph, 76);
    return lines;
}

string task_text(const Choice& choice, const string& judge_command) {
    string text = choice.asked + "  " + choice.target.address + "\n\n" +
                  paragraphs(without_markdown(task_of(choice.solution))) +
                  "\nLimits: " + choice.target.limits();
    if (const string note = choice.target.own_limit_note(); !note.empty())
        text += " (" + note + ')';
    if (const fs::path sample = sample_of(choice.solution); fs::exists(sample))
        text += (choice.solution.is_class() ? "\n\nExample arguments:\n" : "\n\nExample input:\n") +
                indented(read_file(sample)) + "Its answer:\n" +
                indented(read_file(with_extension(sample, ".out")));
    return text + "\nTo judge this file: " + judge_command;
}

// A backslash could join two lines in C++, or start an escape in Java.
string as_comment(const string& text, Language language) {
    const char* const mark = language == Language::python ? "# " : "// ";
    string comment;
    for (const string& line :
         split(replaced(replaced(text, "\r", ""), "\\", "\\ (backslash)"), '\n'))
        comment += trimmed(mark + line) + '\n';
    return comment + '\n';
}

string empty_class(Language language, const Signature& signature) {
    const auto returning = [&](const Signature::Spelling& values) {
        return "return " + Signature::spelled(signature.result, values);
    };
    switch (language) {
    case Language::c:
        return signature.in_c() + " {\n    " +
               (signature.result == Type::array ? "*returnSize = 0;\n    " : "") +
               returning({"0", "false", "\"\"", "NULL"}) + ";\n}\n";
    case Language::cpp:
        return "class Solution {\npublic:\n    " + signature.in_cpp + " {\n        " +
               returning({"0", "false", "\"\"", "{}"}) + ";\n    }\n};\n";
    case Language::java:
        return "import java.util.*;\n\nclass Solution {\n    public " + signature.in_java() +
               " {\n        " +
               returning({"0", "false", "\"\"",
                          signature.returns_array_list ? "new ArrayList<>()" : "new int[0]"}) +
               ";\n    }\n}\n";
    default:
        return "class Solution:\n    " + signature.in_python() + ":\n        " +
               returning({"0", "False", "\"\"", "[]"}) + '\n';
    }
}

// Part by part, since a link may follow a folder that does not exist yet, as in new/../link.
fs::path resolved(const fs::path& path) {
    fs::path real;
    for (const fs::path& part : fs::absolute(path)) real = fs::weakly_canonical(real / part);
    return real;
}

bool is_inside(const fs::path& path, const fs::path& folder) {
    return *resolved(path).lexically_relative(resolved(folder)).begin() != "..";
}

// A build folder that holds the whole project is safe: make clean removes only its own files there.
void refuse_build_folders(const Settings& settings, const fs::path& file) {
    for (const fs::path& folder : {settings.build, in_project("build")})
        if (is_inside(file, folder) && !is_inside(in_project("."), folder))
            throw std::runtime_error(file.string() + " is inside the build folder " +
                                     shell_word(folder / "") +
                                     ", where make clean may remove it. Pick another place");
}

// The write itself refuses a file that exists, by whatever path it is reached.
void write_new_file(const fs::path& path, const string& content) {
    if (path.has_parent_path()) fs::create_directories(path.parent_path());
    std::FILE* const file = std::fopen(path.c_str(), "wx");
    if (!file && errno == EEXIST)
        throw std::runtime_error(path.string() +
                                 " exists already, and was not changed. Pick another name");
    if (!file) throw cannot_write(path);
    const bool written = std::fputs(content.c_str(), file) >= 0;
    if (std::fclose(file) != 0 || !written) throw cannot_write(path);
}

void start(const Settings& settings, const string& asked, const fs::path& file) {
    Choice choice = choose(asked);
    choice.target.hand_to_learner(file);
    const std::optional<Language> language = known_language(file);
    if (!language)
        throw std::runtime_error("name a new file that ends in .c, .cpp, .java or .py, as in: " +
                                 settings.make("start", asked, "mine.cpp"));
    refuse_build_folders(settings, file);
    const string command = settings.make("judge", asked, file);
    write_new_file(file, as_comment(task_text(choice, command), *language) +
                             (choice.solution.is_class()
                                  ? empty_class(*language, signature_of(choice.solution))
                                  : first_program(choice.solution, file)));
    std::printf(
        "Wrote %s, with the task at its top.\nWrite your solution there, and then run:\n    %s\n",
        file.c_str(), command.c_str());
}

void list_steps(const Settings& settings) {
    const std::vector<Step> path = path_of_study();
    std::printf("Read the lesson in %s, and solve its exercise:\n      %s\n",
                in_project("common/README.md").c_str(), lessons_exercise);
    std::printf("Then solve these in order. %s says what each one teaches.\n",
                in_project("problems/README.md").c_str());
    for (std::size_t i = 0; i < path.size(); ++i)
        std::printf("%4zu  %s\n", i + 1, path[i].name.c_str());
    std::printf("\nBegin with this. For another language, write .c, .java or .py:\n    %s\n",
                settings.make("start", lessons_exercise, "mine.cpp").c_str());
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 3) throw std::runtime_error("usage: start P SRC");
    const Settings settings;
    const string asked = argv[1], file = argv[2];
    if (asked.empty() && file.empty())
        list_steps(settings);
    else
        start(settings, asked, file);
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
