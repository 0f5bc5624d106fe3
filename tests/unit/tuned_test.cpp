// Two uses of kmp::fast: the powers among a word's prefixes, and the search in integers.
#include "../../common/ints_fast.hpp"
#include "../fuzz/powers.hpp"
#include "../generators/words.hpp"
#include "definitions.hpp"

#include <climits>
#include <doctest/doctest.h>

namespace {

using kmp::fast::Ints;
using Values = std::vector<int>;

// Windows that are out of step with it fail late, at ever new places.
std::string misleading(std::size_t size) {
    std::string block;
    for (const char letter : std::string("bbcbc")) block += std::string(33, 'a') + letter;
    return gen::repeated(block, size);
}

std::string some_word(gen::Random& random, std::size_t size) {
    if (random.one_in(4)) return gen::with_defect(gen::fibonacci(size), random.below(size));
    const std::size_t start = random.between(1, 80);
    std::string word = gen::near_periodic(random, start, 12, random.below(2));
    while (word.size() < size) {
        word += word.substr(0, random.below(2 * word.size()));
        word += gen::random_word(random, random.below(2), 2);
    }
    return word.substr(0, size);
}

Values values_of(const std::string& word, int for_a, int for_others) {
    Values values;
    for (const char letter : word) values.push_back(letter == 'a' ? for_a : for_others);
    return values;
}

Ints ints_of(const Values& values) {
    Ints ints;
    for (std::size_t i = 0; i < values.size(); i += 7)
        ints.append(&values[i], std::min<std::size_t>(7, values.size() - i));
    return ints;
}

} // namespace

TEST_CASE("powers: every small word, against the definition") {
    for (const std::string& word : gen::all_words(2, 11)) {
        std::string expected;
        for (std::size_t length = 2; length <= word.size(); ++length) {
            std::size_t k = length;
            while (k > 1 && (length % k != 0 || gen::repeated(word.substr(0, length / k), length) !=
                                                    word.substr(0, length)))
                --k;
            if (k > 1) expected += line_of(length, k);
        }
        REQUIRE(plain_powers(word) == expected);
        REQUIRE(fast_powers(word) == expected);
    }
}

TEST_CASE("powers: words full of repeats") {
    gen::Random random(9);
    for (std::size_t size = 1; size <= 1000; ++size) {
        const std::string word = some_word(random, size);
        REQUIRE(fast_powers(word) == plain_powers(word));
    }
}

TEST_CASE("powers: long repetitive words") {
    gen::Random random(11);
    const std::size_t n = 50000;
    const std::string block = misleading(170 * 200 + 33) + 'c' + misleading(170 * 600).substr(34);
    for (const std::string& word :
         {block + block, gen::fibonacci(n), gen::thue_morse(n), gen::lone_b(n, n / 4),
          gen::near_periodic(random, n, 30, 9),
          gen::with_defect(gen::repeated(gen::random_word(random, 90, 2), n), n / 4)})
        CHECK(fast_powers(word) == plain_powers(word));
    CHECK(fast_powers(block + block).find(line_of(2 * block.size(), 2)) != std::string::npos);
}

TEST_CASE("ints: a byte each until a value needs more, and again once cleared") {
    for (const int large : {128, -129, 256, INT_MAX, INT_MIN}) {
        Values values = {0, -128, 127, 1, 2, 3, 4};
        CHECK(ints_of(values).wide().empty());
        values.insert(values.end(), {5, large, 6, 6, 6, 6, 6, -7});
        Ints ints = ints_of(values);
        CHECK(ints.wide() == values);
        CHECK(ints.size() == values.size());
        CHECK(kmp::find_first(ints, Values{large, 6}) == 8);
        ints.clear();
        ints.append(&values.back(), 1);
        CHECK(ints.narrow() == std::vector<signed char>{-7});
        CHECK(ints[0] == -7);
    }
}

TEST_CASE("ints: the first start, for narrow and wide values in either array") {
    gen::Random random(12);
    // Some agree in their low bytes, and some in bytes that lie across two values.
    const int numbers[] = {0, 1, -1, -128, 255, 256, 257, 1 << 24, 0x01010101, INT_MIN};
    for (int round = 0; round < 3000; ++round) {
        const std::string word = some_word(random, random.between(1, 200));
        const auto number = [&] { return numbers[random.below(round % 2 ? 4 : 10)]; };
        const int a = number(), b = number();
        Values text = values_of(word, a, b);
        Values pattern =
            values_of(gen::piece_of(random, word, random.below(word.size() + 1)), a, b);
        if (random.one_in(3)) text[random.below(text.size())] = numbers[random.below(10)];
        if (random.one_in(3)) pattern.push_back(numbers[random.below(10)]);
        REQUIRE(kmp::fast::find_first(ints_of(text), ints_of(pattern)) ==
                kmp::find_first(text, pattern));
    }
    CHECK(kmp::fast::find_first(Ints(), Ints()) == 0);
    CHECK(kmp::fast::find_first(Ints(), ints_of(Values(9, 1))) == kmp::npos);
}

TEST_CASE("ints: bytes that match across values, again and again, hide no later match") {
    const int low = 0x01000100, high = 0x00010001; // each is the other, moved by one byte
    for (const std::size_t m : {1, 2, 40}) {
        Values text(3000, low);
        CHECK(kmp::fast::find_first(ints_of(text), ints_of(Values(m, high))) == kmp::npos);
        text.insert(text.end(), m, high);
        CHECK(kmp::fast::find_first(ints_of(text), ints_of(Values(m, high))) == 3000);
    }
    // Here a run of matches starts inside a value, and reaches the start of one.
    const int ones = 0x01010101;
    CHECK(kmp::fast::find_first(ints_of({0x01010100, ones, ones, ones}), ints_of({ones, ones})) ==
          1);
}

TEST_CASE("ints: a match after many near misses") {
    const std::string pattern = misleading(170 * 100 + 33) + 'c';
    const std::string word = misleading(170 * 500) + pattern;
    CHECK(kmp::fast::find_first(ints_of({word.begin(), word.end()}),
                                ints_of({pattern.begin(), pattern.end()})) == 170 * 500);
}
