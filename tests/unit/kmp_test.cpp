#include "../../common/kmp.hpp"

#include "../generators/words.hpp"
#include "definitions.hpp"

#include <array>
#include <deque>
#include <doctest/doctest.h>
#include <memory>

using namespace std::string_literals;

namespace {

// It has no default constructor, no != and no <.
struct OnlyEquals {
    const char letter;
    std::size_t* const comparisons;
    bool operator==(const OnlyEquals& other) const {
        ++*comparisons;
        return letter == other.letter;
    }
};

std::vector<OnlyEquals> counted(const std::string& word, std::size_t& comparisons) {
    std::vector<OnlyEquals> letters;
    for (const char letter : word) letters.push_back({letter, &comparisons});
    return letters;
}

void feed(kmp::Matcher<char>& matcher, const std::string& text, std::size_t from, std::size_t to,
          Sizes& ends) {
    for (std::size_t i = from; i < to; ++i)
        if (matcher.feed(text[i])) ends.push_back(i + 1);
}

} // namespace

TEST_CASE("prefix_function: known tables") {
    CHECK(kmp::prefix_function("CCCC") == Sizes{0, 1, 2, 3});
    CHECK(kmp::prefix_function("CDEFG") == Sizes{0, 0, 0, 0, 0});
    CHECK(kmp::prefix_function("CCDCCECCDCC") == Sizes{0, 1, 0, 1, 2, 0, 1, 2, 3, 4, 5});
    CHECK(kmp::prefix_function("CCCDCCCCCD") == Sizes{0, 1, 2, 0, 1, 2, 3, 3, 3, 4});
    CHECK(kmp::prefix_function("CCCDCCC") == Sizes{0, 1, 2, 0, 1, 2, 3});
    CHECK(kmp::prefix_function("aacaaaa") == Sizes{0, 1, 0, 1, 2, 2, 2});
}

TEST_CASE("prefix_function: every word over two letters up to 12, and over three up to 7") {
    CHECK(gen::all_words(2, 12).size() == 8191);
    std::vector<unsigned char> reused = {7, 7, 7};
    for (const auto& words : {gen::all_words(2, 12), gen::all_words(3, 7)}) {
        for (const std::string& word : words) {
            INFO(word);
            const Sizes expected = table_by_definition(word);
            REQUIRE(kmp::prefix_function(word) == expected);
            kmp::prefix_function(word, reused);
            REQUIRE(Sizes(reused.begin(), reused.end()) == expected);
        }
    }
}

TEST_CASE("the four searches agree with brute force on every small pair") {
    const auto patterns = gen::all_words(2, 5);
    for (const std::string& text : gen::all_words(2, 8)) {
        for (const std::string& pattern : patterns) {
            INFO(text, " ", pattern);
            const Sizes expected = starts_by_definition(text, pattern);
            Sizes visited;
            kmp::for_each_match(text, pattern,
                                [&](std::size_t start) { visited.push_back(start); });
            REQUIRE(visited == expected);
            REQUIRE(kmp::find_all(text, pattern) == expected);
            REQUIRE(kmp::count(text, pattern) == expected.size());
            REQUIRE(kmp::find_first(text, pattern) ==
                    (expected.empty() ? std::string::npos : expected[0]));
        }
    }
}

TEST_CASE("a letter is compared again after a fallback to 0") {
    CHECK(kmp::find_first("aab", "ab") == 1);
}

TEST_CASE("empty, one-element and too-long patterns") {
    CHECK(kmp::find_all("abc", "") == Sizes{0, 1, 2, 3});
    CHECK(kmp::find_all("", "") == Sizes{0});
    CHECK(kmp::find_all("aba", "a") == Sizes{0, 2});
    CHECK(kmp::find_first("ab", "abc") == kmp::npos);
    CHECK(kmp::Matcher<char>("").feed('a'));
}

TEST_CASE("NUL and high bytes are letters like any other") {
    CHECK(kmp::find_all("\0a\0\0a"s, "\0a"s) == Sizes{0, 3});
    CHECK(kmp::find_all("\xff\x7f\xff\xff\x80", "\xff\x80") == Sizes{3});
}

TEST_CASE("sequences of any kind; a C string ends before its NUL") {
    char buffer[16] = "abab";
    char* const pointer = buffer;
    CHECK(kmp::count(buffer, "ab") == 2);
    CHECK(kmp::count(pointer, pointer) == 1);
    CHECK(kmp::find_all(std::wstring(L"abab"), L"ab") == Sizes{0, 2});
    wchar_t wide[] = L"abab";
    wchar_t* const wide_pointer = wide;
    CHECK(kmp::count(wide_pointer, wide_pointer + 2) == 2);
    CHECK(kmp::find_all(std::deque<int>{0, -1, 0, -1}, std::array<int, 2>{-1, 0}) == Sizes{1});
    CHECK(kmp::count(std::vector<bool>{true, true, false}, std::vector<bool>{true}) == 2);
    CHECK(kmp::find_first(std::vector<std::string>{"to", "be", "or"},
                          std::vector<std::string>{"be"}) == 1);
}

TEST_CASE("for_each_match returns its visitor") {
    struct Sum {
        std::size_t total = 0;
        void operator()(std::size_t start) { total += start; }
    };
    CHECK(kmp::for_each_match("abaa", "a", Sum()).total == 5);
    CHECK(kmp::for_each_match("abaa"s, "a", Sum()).total == 5);
}

TEST_CASE("a type that has only ==; find_first stops at its match") {
    std::size_t comparisons = 0;
    const auto text = counted("ababab", comparisons), pattern = counted("ab", comparisons);
    CHECK(kmp::find_first(text, pattern) == 0);
    CHECK(comparisons == 3); // one for the table and two for the match
    kmp::Matcher<OnlyEquals> matcher(pattern);
    CHECK_FALSE(matcher.feed(text[0]));
    CHECK(matcher.feed(text[1]));
}

TEST_CASE("at most 2m comparisons for the table and 2n for the search") {
    const std::size_t n = 3000;
    gen::Random random(1);
    for (const std::string& text :
         {std::string(n, 'a'), gen::fibonacci(n), gen::thue_morse(n),
          gen::repeated(gen::lone_b(50, 49), n), gen::random_word(random, n, 2)}) {
        for (const std::size_t m : {2, 51, 1000}) {
            for (const std::string& pattern :
                 {text.substr(0, m), gen::with_defect(text.substr(0, m), m - 1),
                  std::string(m, 'a')}) {
                std::size_t table = 0, both = 0;
                kmp::prefix_function(counted(pattern, table));
                CHECK(kmp::find_all(counted(text, both), counted(pattern, both)) ==
                      starts_by_definition(text, pattern));
                CHECK(table <= 2 * m);
                CHECK(both - table <= 2 * n);
                CHECK(both - table >= n);
            }
        }
    }
}

TEST_CASE("Matcher: a stream cut at every point, resumed by a copy") {
    const std::string text = gen::fibonacci(60), pattern = "abaababa";
    Sizes expected = starts_by_definition(text, pattern);
    for (std::size_t& start : expected) start += pattern.size();
    for (std::size_t cut = 0; cut <= text.size(); ++cut) {
        Sizes ends;
        auto first = std::make_unique<kmp::Matcher<char>>(std::string(pattern));
        feed(*first, text, 0, cut, ends);
        kmp::Matcher<char> second = *first;
        first.reset();
        feed(second, text, cut, text.size(), ends);
        CHECK(ends == expected);
    }
}

TEST_CASE("Matcher owns its pattern, and reset forgets the stream") {
    std::string pattern = "ab";
    kmp::Matcher<char> matcher(pattern);
    pattern = "xy";
    CHECK(matcher.matched() == 0);
    CHECK_FALSE(matcher.feed('a'));
    CHECK(matcher.matched() == 1);
    matcher.reset();
    CHECK(matcher.matched() == 0);
    CHECK_FALSE(matcher.feed('b'));
    CHECK_FALSE(matcher.feed('a'));
    CHECK(matcher.feed('b'));
}
