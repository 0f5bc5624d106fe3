// The programs that make start writes. Each reads the whole input, and prints nothing.
// They keep to C++98 and Java 5, which is all that POJ has.
#pragma once

#include "../catalog/catalog.hpp"
#include "../catalog/language.hpp"

namespace tools {

// One way to read: what a program needs at its top, and the head of its loop over the input.
struct Reading {
    std::string helpers, loop;
};

struct Readings {
    Reading c, cpp, java, python;
};

const Readings words_in = {
    {R"(
char word[1 << 22]; // an array this large may not fit inside a function
)",
     R"(    // scanf("%s") reads one word, and atoi(word) makes it a number.
    while (scanf("%s", word) == 1) {)"},
    {R"(
// Gives false at the end of the input. cin is too slow on some judges.
bool read_word(string& word) {
    word.clear();
    int letter = getchar();
    while (letter != EOF && letter <= ' ') letter = getchar();
    for (; letter > ' '; letter = getchar()) word += char(letter);
    return !word.empty();
}
)",
     R"(    string word;
    // read_word reads one word, and atoi(word.c_str()) makes it a number.
    while (read_word(word)) {)"},
    {R"(    static StringTokenizer words = new StringTokenizer("");

    // Gives null at the end of the input.
    static String readWord() throws IOException {
        while (!words.hasMoreTokens()) {
            String line = in.readLine();
            if (line == null) return null;
            words = new StringTokenizer(line);
        }
        return words.nextToken();
    }
)",
     R"(        // readWord() reads one word, and Integer.parseInt(word) makes it a number.
        for (String word = readWord(); word != null; word = readWord()) {)"},
    {"", R"(    words = (word for line in sys.stdin for word in line.split())
    # next(words) reads one more word, and int(word) makes it a number.
    for word in words:)"}};

const Readings lines_in = {
    {R"(
enum { ROOM = 1 << 22 };
char line[ROOM]; // an array this large may not fit inside a function

// Fills an array of ROOM letters. Gives 0 at the end of the input.
int read_line(char* letters) {
    if (!fgets(letters, ROOM, stdin)) return 0;
    letters[strcspn(letters, "\r\n")] = '\0';
    return 1;
}
)",
     R"(    // read_line reads one line. It drops the line end and keeps the spaces.
    while (read_line(line)) {)"},
    {R"(
// Gives false at the end of the input. cin is too slow on some judges.
bool read_line(string& line) {
    line.clear();
    int letter = getchar();
    if (letter == EOF) return false;
    for (; letter != EOF && letter != '\n'; letter = getchar())
        if (letter != '\r') line += char(letter);
    return true;
}
)",
     R"(    string line;
    // read_line reads one line. It drops the line end and keeps the spaces.
    while (read_line(line)) {)"},
    {"", R"(        // in.readLine() reads one line. It drops the line end and keeps the spaces.
        for (String line = in.readLine(); line != null; line = in.readLine()) {)"},
    {"", R"(    lines = (line.rstrip("\r\n") for line in sys.stdin)
    # next(lines) reads one more line. It drops the line end and keeps the spaces.
    for line in lines:)"}};

const Reading numbers_by_scanf = {"", R"(    int number;
    // scanf("%d") reads one number.
    while (scanf("%d", &number) == 1) {)"};

const Readings numbers_in = {
    numbers_by_scanf,
    numbers_by_scanf,
    {R"(    static StreamTokenizer numbers = new StreamTokenizer(in);

    static int readNumber() throws IOException {
        numbers.nextToken();
        return (int) numbers.nval;
    }
)",
     R"(        // readNumber() reads one more number.
        while (numbers.nextToken() != StreamTokenizer.TT_EOF) {
            int number = (int) numbers.nval;)"},
    {"", R"(    numbers = (int(word) for line in sys.stdin for word in line.split())
    # next(numbers) reads one more number.
    for number in numbers:)"}};

// A learner reads what our own solution reads. Its calls tell: next_line, require_word and so on.
inline const Readings& readings_for(const Solution& solution) {
    const std::string code = read_file(solution.source);
    if (contains(code, "_line(")) return lines_in;
    return contains(code, ".require_") && !contains(code, "_word(") ? numbers_in : words_in;
}

// Judges want a class Main in Java, and javac lets it be public only in a file of that name.
inline std::string first_program(const Solution& solution, const fs::path& file) {
    const Readings& in = readings_for(solution);
    const std::string your_code = "Your code goes here. The loop runs until the input ends.",
                      end_in_c = "\n        // " + your_code + R"(
        // Print with printf.
    }
    return 0;
}
)";
    switch (language_of(file)) {
    case Language::c:
        return "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n" + in.c.helpers +
               "\nint main(void) {\n" + in.c.loop + end_in_c;
    case Language::cpp:
        return "#include <cstdio>\n#include <cstdlib>\n#include <iostream>\n#include <string>\n"
               "#include <vector>\nusing namespace std;\n" +
               in.cpp.helpers + "\nint main() {\n" + in.cpp.loop + end_in_c;
    case Language::java:
        return "import java.io.*;\nimport java.util.*;\n\n" +
               std::string(file.filename() == "Main.java" ? "public " : "") + R"(class Main {
    // Scanner and System.out are too slow for large cases.
    static BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    static PrintWriter out = new PrintWriter(System.out);
)" + in.java.helpers +
               "\n    static void solve() throws IOException {\n" + in.java.loop +
               "\n            // " + your_code + R"(
            // Print with out.print and out.println; out.printf is slow.
        }
    }

    public static void main(String[] args) throws IOException {
        solve();
        out.flush();
    }
}
)";
    default:
        return "import sys\n\n\ndef main():\n" + in.python.loop + "\n        # " + your_code + R"(
        # Many calls of print are slow, so join a long answer and print it once.
        pass


main()
)";
    }
}

} // namespace tools
