// What make submit does with a user's own file.
#include "../../../common/tools/paste/bundler.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

const std::size_t limit = 1000;
const char* const guarded = "#ifndef A\n#define A\nint from_a;\n#endif\n";

std::string bundled(const std::string& source, const std::string& a = guarded) {
    const Scratch scratch;
    scratch.write("lib/a.hpp", a);
    scratch.write("lib/b.hpp", "#pragma once\n#include \"a.hpp\"\nint from_b;\n");
    const fs::path file = scratch.write("mine.cpp", source);
    return bundle(file, read_source(file), {scratch / "lib"}, limit);
}

// How often the compiler sees `name`.
std::size_t compiled_copies(const std::string& text, const std::string& flag,
                            const std::string& name) {
    const Scratch scratch;
    const Run compiler = shell(R"($CXX -E "$1" "$2")", {flag, scratch.write("bundle.cpp", text)});
    CHECK(compiler.errors == "");
    return copies(compiler.output, name);
}

// `variables` are like "CPATH=folder". The file is written into the same scratch folder.
Run submit(const Scratch& scratch, const fs::path& source, const Command& variables = {},
           const std::string& problem = "") {
    return run(Command{"env", "BUILD=" + (scratch / "").string()} + variables +
               Command{tool("submit"), "out", problem, source});
}

} // namespace

TEST_CASE("bundler: an include inside a comment or a string is left alone") {
    for (const std::string source :
         {"// #include \"a.hpp\"\n", "/*\n#include \"a.hpp\"\n*/\n", "// \\\n#include \"a.hpp\"\n",
          "auto s = \"\\\n#include <a.hpp>\";\n",
          "auto s = u8R\"x(\n)\"\n#include \"a.hpp\"\n)x\";\n",
          "int n = 0xf'ff'ff; /* ' \n#include \"a.hpp\"\n*/\n", "#include <vector>\n"})
        CHECK(bundled(source) == source);
}

TEST_CASE("bundler: a real include is found, whatever stands around it") {
    for (const char* source :
         {"#include <a.hpp>", "  #  include\"lib/a.hpp\" // why\n",
          "/* */ #include /* */ \"a.hpp\"\n", "#include \\\n\"a.hpp\"\n",
          "auto s = \"/*\";\n#include \"a.hpp\"\n", "char c = '\"'; // \" /*\n#include \"a.hpp\"\n",
          "\xef\xbb\xbf#include \"a.hpp\"\r\n"}) {
        INFO(std::string(source));
        CHECK(copies(bundled(source), "from_a") == 1);
        CHECK(copies(bundled(source), "include") == 0);
    }
}

TEST_CASE("bundler: CRLF becomes LF, and a missing last line end is added") {
    CHECK(bundled("#include \"a.hpp\"\r\nint x;\r\n", "int y;") ==
          "// ==== a.hpp ====\nint y;\nint x;\n");
}

TEST_CASE("bundler: a UTF-16 source is read, but one without its mark is refused") {
    CHECK(bundled(std::string("\xff\xfe;\0\r\0\n\0", 8)) == ";\n");
    CHECK_THROWS(bundled(std::string(";\0", 2)));
}

TEST_CASE("bundler: a header reached twice is copied once, unless it has no guard") {
    const std::string source =
        "#include \"b.hpp\"\n#include \"lib/../lib/a.hpp\"\n#include \"b.hpp\"\n";
    CHECK(copies(bundled(source), "from_a") == 1);
    CHECK(copies(bundled(source), "from_b") == 1);
    CHECK(copies(bundled(source), "pragma") == 0);
    CHECK(copies(bundled(source, "int from_a;\n"), "from_a") == 2);
    CHECK_THROWS(bundled(source, "#include \"a.hpp\"\n"));
}

TEST_CASE("bundler: an include under #if is there whichever branch is compiled") {
    const std::string text = bundled(
        "#ifdef X\n#include \"b.hpp\"\n#elif Y\n#include \"b.hpp\"\n#endif\n#include \"b.hpp\"\n");
    for (const char* flag : {"-DX", "-DY", "-DZ"}) {
        CHECK(compiled_copies(text, flag, "from_a") == 1);
        CHECK(compiled_copies(text, flag, "from_b") == 1);
    }
    CHECK(copies(bundled("#include \"a.hpp\"\n#if X\n#include \"a.hpp\"\n#endif\n"), "from_a") ==
          1);
}

TEST_CASE("bundler: headers lose their comments only to fit, and the user's file never does") {
    const std::string source = "#include \"a.hpp\"\n    int x; // mine\n";
    CHECK(contains(bundled(source, "    int y; // theirs\n"), "    int y; // theirs\n"));
    CHECK(bundled(source, "    f(\"//\"); // " + std::string(limit, 'x')) ==
          "// ==== a.hpp ====\n\tf(\"//\");\n    int x; // mine\n");
}

TEST_CASE("bundler: a header that is missing under an #if, or is the compiler's, is left alone") {
    for (const std::string source : {"#ifdef LOCAL\n#include \"debug.h\"\n#endif\n",
                                     "#include \"cstdio\"\n", "#include \"bits/stdc++.h\"\n"})
        CHECK(bundled(source) == source);
}

TEST_CASE("submit: a missing header is an error with file and line, and nothing is written") {
    const Scratch scratch;
    const fs::path source =
        scratch.write("mine.cpp", "#include \"kmp.hpp\"\n/*\n*/\n#include \"gone.hpp\"\n");
    check_says(submit(scratch, source), 1, "mine.cpp:4: cannot find \"gone.hpp\"");
    CHECK(entries(scratch / "out").empty());
}

TEST_CASE("submit: it follows the compiler's folders, where a header wins over ours of that name") {
    const Scratch scratch;
    scratch.write("theirs/lib/a.hpp", guarded);
    scratch.write("theirs/bits.hpp", "int their_bits;\n");
    scratch.write("theirs/lists.hpp", "int their_lists;\n");
    const fs::path source = scratch.write(
        "mine.cpp",
        "#include <lib/a.hpp>\n#include \"io.hpp\"\n#include \"bits.hpp\"\n#include \"lists.hpp\"\n"
        "int main() { return their_bits + their_lists; }\n");
    CHECK(
        shell(
            R"(CPLUS_INCLUDE_PATH=$1/theirs sh common/tools/make/compile.sh none "$2" "$1/mine" $CXX)",
            {scratch / "", source})
            .succeeded());
    for (const string way : {"CPLUS_INCLUDE_PATH=", "TYPED_FLAGS=-I", "SHELL_FLAGS=-isystem "}) {
        check_says(submit(scratch, source, {way + (scratch / "theirs").string()}), 0, "mine.cpp");
        for (const char* part : {"from_a", "int their_bits", "int their_lists", "class Decoder"})
            CHECK_MESSAGE(contains(read_file(scratch / "out/mine.cpp"), part), part);
    }
}

TEST_CASE("submit: a user's file is trimmed as ours are, and keeps all its own text") {
    const Scratch scratch;
    const string mine =
        read_file("problems/cyclic-substring/main.cpp") + "void unused() {} // mine\n";
    CHECK(submit(scratch, scratch.write("mine.cpp", mine)).succeeded());
    const string paste = read_file(scratch / "out/mine.cpp");
    CHECK(copies(paste, "\n") < 90);
    for (const char* unused : {"find_all", "Matcher"}) CHECK_FALSE(contains(paste, unused));
    for (const string& line : split(mine, '\n'))
        CHECK_MESSAGE(contains(paste, line) != contains(line, "/common/"), line);

    check_says(submit(scratch, scratch.write("mine.cpp", mine + "oops\n")), 0,
               "mine.cpp does not compile here");
    CHECK(contains(read_file(scratch / "out/mine.cpp"), "class Matcher"));
}

TEST_CASE("submit: a file that calls io::check keeps the check") {
    const Scratch scratch;
    const string mine = R"(#include "io/check.hpp"
#include "kmp.hpp"
int main() { io::check(io::word_pairs); std::string a, b; while (std::cin >> a >> b) std::cout << kmp::count(a, b); })";
    CHECK(submit(scratch, scratch.write("mine.cpp", mine)).errors == "");
    const Run run =
        shell(R"(cd "$1" && $CXX mine.cpp && echo aa a b | ./a.out)", {scratch / "out"});
    check_refusal(run, "line 1: expected the word");
    CHECK(run.output == "2");
}

TEST_CASE("submit: a solution on io::run keeps its refusals") {
    const Scratch scratch;
    const string mine = R"(#include "../../common/io.hpp"
#include "../../common/kmp.hpp"
void solve(io::Input& in, io::Output& out) { out << kmp::count("aa", "a") + in.require_int("a number"); }
int main() { return io::run(solve); })";
    CHECK(submit(scratch, scratch.write("mine.cpp", mine)).errors == "");
    check_refusal(shell(R"(cd "$1" && $CXX mine.cpp && echo x | ./a.out)", {scratch / "out"}),
                  "line 1: expected a number");
}

TEST_CASE("submit: FAST=1 says so if it does nothing for the file") {
    const Scratch scratch;
    check_says(submit(scratch, "", {"FAST=1"}, "cses-1753"), 0, "no tuned form");
    CHECK(read_file(scratch / "out/cses-1753.cpp") ==
          read_file(settings.build / "judged/cses-1753.cpp"));
    check_says(submit(scratch, scratch.write("a.cpp", "#include \"kmp.hpp\"\n"), {"FAST=1"}), 0,
               "does not change your file");
    CHECK(
        submit(scratch, scratch.write("b.cpp", "#include \"kmp_fast.hpp\"\n"), {"FAST=1"}).errors ==
        "");
}

TEST_CASE("submit: another language is refused in one line") {
    const Scratch scratch;
    check_refusal(submit(scratch, scratch.write("Main.java", "class Main {}\n")),
                  "paste it as it is");
}
