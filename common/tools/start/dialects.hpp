// How each language reads the input. The programs keep to C++98 and Java 5, which is all that POJ
// has. In these texts @ is an item's name, $ is an array's size or an end mark, and ... is the code
// that goes inside.
#pragma once

#include "../catalog/language.hpp"

namespace tools {

struct Dialect {
    struct Helper {
        const char *name, *code; // the code goes in if the program uses the name
    };

    const char* program;
    int depth; // of the code inside it
    const char* counted_loop;
    // These three are in the order of Shape::Kind. The last two are for the first item of a case.
    const char* read[4];
    const char* loop_until_the_end[3];
    const char* stop_at_the_mark[3];
    const char* your_code;
    std::vector<Helper> helpers;
};

const Dialect in_c = {
    R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROOM = 1 << 22 }; // the arrays are static, since they may not fit on the stack
HELPERS
int main(void) {
...
    return 0;
}
)",
    1,
    "int cases = 0;\nfor (read_number(&cases); cases > 0; --cases) {\n...\n}",
    {"static char @[ROOM];\nread_word(@);", "static char @[ROOM];\nread_line(@);",
     "int @ = 0;\nread_number(&@);",
     "static int @[ROOM];\nfor (int i = 0; i < $; ++i) read_number(&@[i]);"},
    {"static char @[ROOM];\nwhile (read_word(@)) {\n...\n}",
     "static char @[ROOM];\nwhile (read_line(@)) {\n...\n}",
     "int @ = 0;\nwhile (read_number(&@)) {\n...\n}"},
    {"if (strcmp(@, \"$\") == 0) break;", "if (strcmp(@, \"$\") == 0) break;",
     "if (@ == $) break;"},
    "// Your code goes here. Print with printf.",
    {{"read_word", R"(
// Gives 0 at the end of the input.
int read_word(char* word) { return scanf("%s", word) == 1; }
)"},
     {"read_line", R"(
// Reads the next line that is not empty, with its spaces. Gives 0 at the end of the input.
int read_line(char* line) {
    while (fgets(line, ROOM, stdin)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (line[0] != '\0') return 1;
    }
    return 0;
}
)"},
     {"read_number", R"(
// Gives 0 at the end of the input.
int read_number(int* number) { return scanf("%d", number) == 1; }
)"}}};

const Dialect in_cpp = {
    R"(#include <iostream>
#include <string>
#include <vector>
using namespace std;
HELPERS
int main() {
    ios::sync_with_stdio(false); // makes cin fast; after it, do not use scanf or printf
    cin.tie(0);                  // or else each read waits for cout to write
...
}
)",
    1,
    "int cases = 0;\nfor (cin >> cases; cases > 0; --cases) {\n...\n}",
    {"string @;\ncin >> @;", "string @;\nread_line(@);", "int @ = 0;\ncin >> @;",
     "vector<int> @($);\nfor (int i = 0; i < $; ++i) cin >> @[i];"},
    {"string @;\nwhile (cin >> @) {\n...\n}", "string @;\nwhile (read_line(@)) {\n...\n}",
     "int @ = 0;\nwhile (cin >> @) {\n...\n}"},
    {"if (@ == \"$\") break;", "if (@ == \"$\") break;", "if (@ == $) break;"},
    "// Your code goes here. Print with cout. End a line with '\\n', since endl is slow.",
    {{"read_line", R"(
// Reads the next line that is not empty. Its spaces are letters.
bool read_line(string& line) {
    while (getline(cin, line)) {
        if (!line.empty() && line[line.size() - 1] == '\r') line.erase(line.size() - 1);
        if (!line.empty()) return true;
    }
    return false;
}
)"}}};

const Dialect in_java = {
    R"(import java.io.*;
import java.util.*;

class Main {
    // Scanner and System.out are too slow for large cases.
    static BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    static PrintWriter out = new PrintWriter(System.out);
HELPERS
    static void solve() throws IOException {
...
    }

    public static void main(String[] args) throws IOException {
        solve();
        out.flush();
    }
}
)",
    2,
    "for (int cases = readNumber(); cases > 0; cases--) {\n...\n}",
    {"String @ = readWord();", "String @ = readLine();", "int @ = readNumber();",
     "int[] @ = new int[$];\nfor (int i = 0; i < $; i++) @[i] = readNumber();"},
    {"for (String @ = readWord(); @ != null; @ = readWord()) {\n...\n}",
     "for (String @ = readLine(); @ != null; @ = readLine()) {\n...\n}",
     "for (int @ = readNumber(); @ != -1; @ = readNumber()) {\n...\n}"},
    {"if (@.equals(\"$\")) break;", "if (@.equals(\"$\")) break;", "if (@ == $) break;"},
    "// Your code goes here. Print with out.print and out.println; out.printf is slow.",
    {{"readWord", R"(
    static StringTokenizer words = new StringTokenizer("");

    // Gives null at the end of the input.
    static String readWord() throws IOException {
        while (!words.hasMoreTokens()) {
            String line = in.readLine();
            if (line == null) return null;
            words = new StringTokenizer(line);
        }
        return words.nextToken();
    }
)"},
     {"readLine", R"(
    // The next line that is not empty, with its spaces. Gives null at the end of the input.
    static String readLine() throws IOException {
        String line = in.readLine();
        while (line != null && line.length() == 0) line = in.readLine();
        return line;
    }
)"},
     {"readNumber", R"(
    static StreamTokenizer numbers = new StreamTokenizer(in);

    // Gives -1 at the end of the input.
    static int readNumber() throws IOException {
        return numbers.nextToken() == StreamTokenizer.TT_EOF ? -1 : (int) numbers.nval;
    }
)"}}};

const Dialect in_python = {
    "import sys\nHELPERS\n\ndef main():\n...\n\n\nmain()\n",
    1,
    "for _ in range(int(read_word())):\n...",
    {"@ = read_word()", "@ = read_line()", "@ = int(read_word())",
     "@ = [int(read_word()) for _ in range($)]"},
    {"while True:\n    @ = read_word()\n    if @ == \"\":\n        break\n...",
     "while True:\n    @ = read_line()\n    if @ == \"\":\n        break\n...",
     "while True:\n    digits = read_word()\n    if digits == \"\":\n        break\n    @ = "
     "int(digits)\n..."},
    {"if @ == \"$\":\n    break", "if @ == \"$\":\n    break", "if @ == $:\n    break"},
    "# Your code goes here. Many calls of print are slow, so join a long answer first.\npass",
    {{"read_word", R"(
unread = []  # the words that are left in this line, in reverse order


# Gives the next word, or "" at the end of the input.
def read_word():
    while not unread:
        line = sys.stdin.readline()
        if line == "":
            return ""
        unread.extend(reversed(line.split()))
    return unread.pop()
)"},
     {"read_line", R"(

# Gives the next line that is not empty, with its spaces, or "" at the end of the input.
def read_line():
    for line in sys.stdin:
        line = line.rstrip("\r\n")
        if line != "":
            return line
    return ""
)"}}};

inline const Dialect& dialect_of(Language language) {
    const Dialect* const all[] = {&in_c, &in_cpp, &in_java, &in_python};
    return *all[static_cast<int>(language)];
}

} // namespace tools
