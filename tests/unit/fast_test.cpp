#include "../fuzz/back_ends.hpp"
#include "../generators/words.hpp"
#include "definitions.hpp"

#include <doctest/doctest.h>
#include <sys/mman.h>
#include <unistd.h>

namespace {

using back_ends::Bytes;

// Memory between two pages that fault when touched.
class Fenced {
public:
    Fenced()
        : base_(static_cast<char*>(
              mmap(nullptr, room + 2 * page_, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0))) {
        REQUIRE(mprotect(base_ + page_, room, PROT_READ | PROT_WRITE) == 0);
    }
    Fenced(const Fenced&) = delete;
    ~Fenced() { munmap(base_, room + 2 * page_); }

    Bytes at(std::size_t offset, const std::string& word) {
        word.copy(base_ + page_ + offset, word.size());
        return {base_ + page_ + offset, word.size()};
    }
    Bytes at_end(const std::string& word) { return at(room - word.size(), word); }

private:
    static const std::size_t room = 1 << 17;
    const std::size_t page_ = sysconf(_SC_PAGESIZE);
    char* base_;
};

// a and b become two bytes that differ only in the top bit.
std::string with_high_bytes(std::string word, char low) {
    for (char& letter : word) letter = static_cast<char>(letter == 'a' ? low : low | 0x80);
    return word;
}

void check_back_ends(const std::string& text, const std::string& pattern, std::size_t offset) {
    static Fenced for_text, for_pattern;
    const Sizes expected = kmp::find_all(text, pattern);
    for (const auto& back_end : back_ends::usable()) {
        INFO(std::string(back_end.name), ": n = ", text.size(), ", m = ", pattern.size(),
             ", offset ", offset);
        REQUIRE(back_end.find_all(for_text.at_end(text), for_pattern.at_end(pattern)) == expected);
        REQUIRE(back_end.find_all(for_text.at(offset, text), for_pattern.at(0, pattern)) ==
                expected);
    }
}

std::string near_miss_or_piece(gen::Random& random, const std::string& text, std::size_t m) {
    const std::string piece =
        random.one_in(3) ? text.substr(text.size() - m) : gen::piece_of(random, text, m);
    return random.one_in(3) ? gen::with_defect(piece, random.below(m)) : piece;
}

// Counts the vectors that a search compares. Those of this back end have 64 bytes.
struct Counting : kmp::vectors::Words {
    static inline std::size_t compares = 0;
    static void narrow(Hits& hits, const char* bytes, char letter) {
        ++compares;
        Words::narrow(hits, bytes, letter);
    }
    static kmp::vectors::Mask equal(const char* bytes, const char* others) {
        ++compares;
        return Words::equal(bytes, others);
    }
};

// Runs of a's whose lengths vary, so that a pattern of a's fails at ever new positions.
std::string uneven_runs(gen::Random& random, std::size_t n, std::size_t shortest,
                        std::size_t longest) {
    std::string text;
    while (text.size() < n) text += std::string(random.between(shortest, longest), 'a') + 'b';
    return text.substr(0, n);
}

} // namespace

TEST_CASE("fast: the four searches") {
    for (const std::string& text :
         {std::string(), std::string("aab"), gen::fibonacci(700), std::string(700, 'a')}) {
        for (const std::string& pattern : {std::string(), std::string("ab"), std::string("aa"),
                                           std::string("c"), gen::fibonacci(80)}) {
            const Sizes expected = starts_by_definition(text, pattern);
            Sizes visited;
            kmp::fast::for_each_match(text, pattern,
                                      [&](std::size_t start) { visited.push_back(start); });
            CHECK(visited == expected);
            CHECK(kmp::fast::find_all(text, pattern) == expected);
            CHECK(kmp::fast::count(text, pattern) == expected.size());
            CHECK(kmp::fast::find_first(text, pattern) ==
                  (expected.empty() ? kmp::npos : expected[0]));
        }
    }
}

TEST_CASE("fast: views and pointers are searched where they lie, and mix with strings") {
    Fenced fenced;
    const Bytes text = fenced.at_end("abab"); // with no NUL after it
    const std::string_view view(text.data, text.size);
    char buffer[] = "ab";
    CHECK(kmp::fast::find_all(view, view.substr(2)) == Sizes{0, 2});
    CHECK(kmp::fast::find_first(kmp::fast::Bytes(text.data + 1, 3), std::string("ab")) == 1);
    CHECK(kmp::fast::count(view, buffer) == 2);
    CHECK(kmp::fast::count("abab", "b") == 2);
    CHECK(kmp::fast::count(std::string_view(), std::string_view()) == 1);

    // A copy would not see this change, which lies far ahead of the search.
    std::string changing = 'b' + std::string(100000, 'a');
    Sizes starts;
    kmp::fast::for_each_match(std::string_view(changing), "b", [&](std::size_t start) {
        changing.back() = 'b';
        starts.push_back(start);
    });
    CHECK(starts == Sizes{0, 100000});
}

TEST_CASE("fast: every length around the widths, at every alignment, up to a guard page") {
    gen::Random random(2);
    const auto check = [&](std::size_t n, std::size_t m, std::size_t offset) {
        const std::string text = gen::near_periodic(random, n, 9, random.below(4));
        const char low = "\x00\x7f\x01"[random.below(3)];
        check_back_ends(with_high_bytes(text, low),
                        with_high_bytes(near_miss_or_piece(random, text, m), low), offset);
    };
    for (std::size_t n = 1; n <= 660; ++n)
        check(n, random.between(1, std::min<std::size_t>(n, 70)), n / 5 % 64);
    for (std::size_t m = 1; m <= 200; ++m)
        for (const std::size_t starts : {1, 64, 255, 256, 257, 513})
            check(starts + m - 1, m, random.below(64));
    for (std::size_t offset = 0; offset < 64; ++offset)
        for (const std::size_t m : {3, 64, 65}) check(700, m, offset);
}

TEST_CASE("fast: texts long enough for sampling, skipping and the border table") {
    gen::Random random(3);
    for (const std::size_t m : {5, 62, 63, 64, 65, 300, 527, 528, 3000}) {
        const std::size_t n = random.between(20000, 21000);
        for (const std::string& text :
             {gen::random_word(random, n, 26), gen::random_word(random, n, 2), gen::fibonacci(n),
              gen::near_periodic(random, n, 20, 8)}) {
            const std::string pattern = near_miss_or_piece(random, text, m);
            check_back_ends(text, pattern, random.below(64));
        }
        check_back_ends(uneven_runs(random, n, m / 2, m + 2), std::string(m, 'a'), 0);
    }
}

TEST_CASE("fast: short patterns whose every position becomes a probe") {
    gen::Random random(10);
    const std::string text = gen::random_word(random, 9000, 2) + std::string(5000, 'a') +
                             gen::random_word(random, 9000, 2);
    for (const std::string& pattern : gen::all_words(2, 3)) {
        check_back_ends(text, pattern, random.below(64));
        CHECK(kmp::fast::find_first(text, pattern) == text.find(pattern));
    }
    CHECK(kmp::fast::find_first(gen::repeated("ac-cb-", 9000) + "abab" + text, "ab") == 9000);
}

TEST_CASE("fast: skipping finds a match wherever it lies in a skipped span") {
    gen::Random random(4);
    const std::string filler(17000, '-'), pattern = gen::random_word(random, 100, 26);
    for (std::size_t start = 0; start < 200; ++start)
        REQUIRE(kmp::fast::find_all(std::string(filler).insert(start, pattern), pattern) ==
                Sizes{start});
}

TEST_CASE("fast: the work stays linear on inputs built to defeat the probes") {
    gen::Random random(5);
    const back_ends::BackEnd counting = {"counting", kmp::fast::detail::search_with<Counting>};
    const std::size_t n = 200000;
    for (const std::size_t m : {100, 4000, 40000}) {
        const std::string all_a(m, 'a');
        const std::pair<std::string, std::string> inputs[] = {
            {uneven_runs(random, n, m / 2, m - 1), all_a},
            {uneven_runs(random, n, m - 1, m + 1), all_a},
            {std::string(n, 'a'), all_a},
            {std::string(n, 'a'), gen::lone_b(m, m / 2)},
            {gen::near_periodic(random, n, 3, n / m), gen::repeated("ab", m)},
            {gen::fibonacci(n), gen::with_defect(gen::fibonacci(m), m - 70)}};
        for (const auto& [text, pattern] : inputs) {
            Counting::compares = 0;
            CHECK(counting.find_all(text, pattern) == kmp::find_all(text, pattern));
            // Sifting takes up to n / 4, each start up to 1 more, and reading again up to 2m.
            CHECK(Counting::compares <= 3 * n / 2 + 2 * m);
        }
    }
}

TEST_CASE("fast: one letter that differs settles all the windows that hold it") {
    const back_ends::BackEnd counting = {"counting", kmp::fast::detail::search_with<Counting>};
    const std::string text = gen::repeated(gen::lone_b(20000, 0), 200000), pattern(10000, 'a');
    Counting::compares = 0;
    CHECK(counting.find_all(text, pattern) == kmp::find_all(text, pattern));
    CHECK(Counting::compares <= text.size() / 4); // half of the windows hold a b
}
