// The headers in the surroundings that users give them.
#include "../support/runner.hpp"

namespace {

// Compiles and runs the code, with our headers found as under make judge.
Run outcome_of(const std::string& code, const std::string& compiler = "$CXX") {
    const Scratch scratch;
    return shell("sh common/tools/make/compile.sh none \"$1\" \"$2\" " + compiler + " && \"$2\"",
                 {scratch.write("mine.cpp", code), scratch / "mine"});
}

} // namespace

TEST_CASE("headers: kmp::fast works after #define int long long") {
    const Run run = outcome_of(R"(#include <bits/stdc++.h>
#define int long long
#include "../../../common/ints_fast.hpp"
#include "../../../common/kmp_fast.hpp"
signed main() { std::cout << kmp::fast::count(std::string(999, 'a'), "aa") << ' ' << sizeof(int); }
)");
    check_says(run, 0, "998 8");
}

TEST_CASE("headers: bits/stdc++.h works with libc++, in the oldest and the newest standard") {
    if (!can_run("echo '#include <string>' | clang++ -stdlib=libc++ -fsyntax-only -x c++ -"))
        return;
    for (const std::string standard : {"gnu++98", "gnu++2b"})
        check_says(outcome_of("#include <bits/stdc++.h>\nusing namespace std;\n"
                              "int main() { queue<int> q; cout << q.size() + strlen(\"abc\"); }",
                              "clang++ -stdlib=libc++ -std=" + standard),
                   0, "3");
}

TEST_CASE("compilers: GCC 8 gets its library, and one without <filesystem> gets one line") {
    const auto check = [](const Command& compiler) {
        return shell(R"(sh common/tools/make/check-compiler.sh "$@")", compiler);
    };
    CHECK(check({"sh", "-c", "echo '#define _GLIBCXX_RELEASE 8'"}).output == "-lstdc++fs\n");
    check_refusal(check({"false"}), "too old");
}

TEST_CASE(
    "compilers: iconv links where GNU libiconv's header comes first, and where it is a library") {
    const Scratch scratch;
    const std::string names =
                          "#define iconv_open libiconv_open\n#define iconv_close libiconv_close\n",
                      header = "extern \"C\" void* iconv_open(const char*, const char*);\n"
                               "extern \"C\" int iconv_close(void*);\n";
    const auto flags_with = [&](const std::string& text) {
        scratch.write("iconv.h", text);
        return shell(R"(sh common/tools/make/find-iconv.sh $CXX -I "$1")", {scratch / ""}).output;
    };
    CHECK(flags_with(replaced(names, "libiconv", "only_in_a_library") + header) == "-liconv\n");
    if (flags_with(header) == "-liconv\n") return; // as on a Mac
    CHECK(flags_with(header) == "");
    CHECK(contains(flags_with(names + header), "-Dlibiconv_open=iconv_open"));
}

TEST_CASE("doctest: one that is too old is passed over, and Homebrew's is found") {
    const Scratch scratch;
    scratch.write("old/doctest/doctest.h", "#define DOCTEST_VERSION 20306\n");
    const std::string brewed = "#define DOCTEST_VERSION 20411\n";
    scratch.write("brew/include/doctest/doctest.h", brewed);
    const Run run = shell(R"(HOMEBREW_PREFIX=$1/brew DOCTEST_URL=file:///dev/null \
        sh tests/unit/get-doctest.sh "$1/include" $CXX -isystem "$1/old")",
                          {scratch / ""});
    CHECK(run.succeeded());
    CHECK(read_file(scratch / "include/doctest/doctest.h") == brewed);
}
