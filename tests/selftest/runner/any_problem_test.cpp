// make run, judge and stress without P, on the sum of two numbers.
#include "../support/runner.hpp"

#include <map>

namespace {

using std::string;

struct Folder : Scratch {
    string file(const string& variable, const string& name, const string& code) const {
        return variable + '=' + write(name, code).string();
    }
    string in_c(const string& variable, const string& body) const {
        return file(variable, lowercase(variable) + ".c",
                    "#include <stdio.h>\n#include <stdlib.h>\nint a, b;\n"
                    "int main(int count, char** words) {\n" +
                        body + "\nreturn 0; }\n");
    }
    string adder(const string& variable, const string& sum) const {
        return in_c(variable, R"(scanf("%d %d", &a, &b); printf("%d\n", )" + sum + ");");
    }
    // From seed 1 on, it prints 1000 1, 333 1, 111 1, 37 1, 12 1, 4 1, 1 1 and then 0 1.
    string generator() const {
        return in_c(
            "GEN",
            R"(for (a = 3000, b = atoi(words[1]); b > 0; --b) a /= 3; printf("%d 1\n", a);)");
    }
};

} // namespace

TEST_CASE("any problem: make judge compares by tokens, and explains as far as it can") {
    const Folder folder;
    const string data = one_case(folder, "1 2\n", "  3");
    check_says(make(R"(make judge "$@")", {folder.adder("SRC", "a + b"), data}), 0,
               "compared by tokens");
    check_says(make(R"(echo 1 2 | make run "$@")", {folder.adder("SRC", "a * b")}), 0, "2\n");
    check_says(runner("judge", {"P=", "CMD=echo 3", data}), 0, "1 passed, 0 failed");
    check_no_cause(runner("judge", {"P=", "CMD=true", data}));
    if (has_python())
        check_says(runner("judge", {"P=", folder.file("SRC", "a.py", "\n[][0]"), data}), 1,
                   "a.py:2: raises IndexError");
}

TEST_CASE("any problem: make stress saves the shortest input that failed") {
    const Folder folder;
    const Command helpers = {"P=", folder.generator(), folder.adder("BRUTE", "a + b")};
    const Run run = runner("stress", helpers + Command{folder.adder("SRC", "a > 99 ? 0 : a + b")});
    check_says(run, 1, "WA on seed 2, the shortest input that failed:\n    333 1\n");
    check_silent_on(run, "Warning");
    const fs::path saved = between(run.output, " DATA=", "\n");
    CHECK(read_file(saved) + read_file(with_extension(saved, ".out")) == "333 1\n334\n");
    check_says(runner("stress", helpers + Command{folder.adder("SRC", "b + a")}), 0,
               "No difference");
}

TEST_CASE("any problem: a GEN or a BRUTE that fails is named, and there is no verdict") {
    const Folder folder;
    const auto with = [&](const string& variable, const string& body) {
        const Command right = {"P=", "CMD=echo 0", folder.generator(), folder.adder("BRUTE", "0")};
        return runner("stress", right + Command{folder.in_c(variable, body)});
    };
    for (const string variable : {"GEN", "BRUTE"})
        for (const char* body : {"oops", "abort();", "return 3;", "for (;;) puts(\"1\");"}) {
            const Run run = with(variable, body);
            check_says(run, 1,
                       "error: " + variable + '=' + (folder / lowercase(variable)).string());
            check_silent_on(run, "Judged");
        }
    check_says(with("GEN", "puts(\"1 2\");"), 0, "the same input for every seed");
}

TEST_CASE("any problem: a command says which variable it lacks") {
    for (const auto& [command, lacks] :
         std::map<string, string>{{"run", "SRC"},
                                  {"judge DATA=d", "SRC"},
                                  {"judge SRC=a.py", "DATA"},
                                  {"stress SRC=a.py GEN=g.py", "BRUTE"},
                                  {"stress P=hdu-2203 BRUTE=b.py", "GEN"}}) {
        const Run run = make("make " + command);
        check_says(run, 2, " needs " + lacks + '=');
        check_says(run, 2, "For example:\n    make " + words(command)[0]);
    }
}
