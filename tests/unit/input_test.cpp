#include "../../common/io/utf16.hpp"
#include "../../common/lists.hpp"
#include "../../common/output.hpp"
#include "../../common/tools/support/text.hpp"
#include "../fuzz/transcript.hpp"
#include "../generators/words.hpp"

#include <doctest/doctest.h>

using namespace std::string_literals;
using tools::replaced;

namespace {

// With the step that make puts in front of the reader.
std::string converted(transcript::Chunks chunks, const std::string& script,
                      std::size_t limit = io::max_length) {
    kmp_utf16::Converted<transcript::Chunks> source(chunks);
    io::Input in(source, limit);
    return transcript::of(in, script, limit);
}

// What a script reads, which must not depend on how the bytes arrive.
std::string read(const std::string& bytes, const std::string& script,
                 std::size_t limit = io::max_length) {
    std::string whole = converted({bytes, 1 << 30}, script, limit);
    CHECK(converted({bytes, 1}, script, limit) == whole);
    return whole;
}

std::string message(const std::string& bytes, const std::string& script,
                    std::size_t limit = io::max_length) {
    transcript::Chunks source(bytes, 1 << 30);
    io::Input in(source, limit);
    try {
        for (const char kind : script) transcript::read_item(in, kind, limit);
    } catch (const io::Error& error) {
        return error.what();
    }
    return "accepted";
}

// For text whose only letter beyond ASCII is the no-break space.
std::string utf16(const std::string& text, bool big_endian) {
    std::string bytes = big_endian ? "\xfe\xff" : "\xff\xfe";
    for (const char letter : replaced(text, "\xc2\xa0", "\xa0"))
        bytes += big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
    return bytes;
}

std::string saved_somehow(gen::Random& random, std::string text) {
    const char* const line_ends[] = {"\n", "\r\n", "\r", "\n\n", "\r\n\r\n"};
    if (random.one_in(2)) text.pop_back();
    text = replaced(text, "\n", line_ends[random.below(5)]);
    if (random.one_in(3)) text += '\x1a';
    const std::size_t encoding = random.below(4);
    return encoding < 2 ? utf16(text, encoding == 1) : (encoding == 2 ? "\xef\xbb\xbf" : "") + text;
}

} // namespace

TEST_CASE("input: in a line spaces are letters; between words they are not") {
    CHECK(read("\n a\tb \n\n \nc", "llll") == " a\tb | |c||");
    CHECK(read(" a\tb \n\xc2\xa0\xc2\xa3\xc3\xa0\xc2\xa0z\xc2", "wwwww") ==
          "a|b|\xc2\xa3\xc3\xa0|z\xc2||");
    CHECK(read("longer than the limit\n", "s") == "longer than the limit|");
}

TEST_CASE("input: signs, zeros and the whole 32-bit range") {
    CHECK(read("+5 007 -0 -2147483648 2147483647 000000000000000000000001", "iiiiii") ==
          "5|7|0|-2147483648|2147483647|1|");
    for (const char* token : {"2147483648", "-2147483649", "4294967297", "18446744073709551617",
                              "-", "+-1", "1-", "1.5", "0x1", "1:", "/"})
        CHECK(read("1\n"s + token, "ii") == "1|line 2");
    CHECK(read("100000000 100000001", "nn") == "100000000|line 1");
}

TEST_CASE("input: Ctrl-Z closes a file only at its end") {
    CHECK(read("a\x1a", "ll") == "a||");
    CHECK(read("a\r\n\x1a\r\n", "ll") == "a||");
    CHECK(read("a\x1az\n\x1a\nz", "lll") == "a\x1az|\x1a|z|");
    CHECK(read(utf16("a\n", false) + '\x1a', "ll") == "a||");
}

TEST_CASE("input: UTF-16 becomes UTF-8, and half a character is refused") {
    CHECK(read("\xff\xfe\xe9\0\x0a\x4e\x3d\xd8\x00\xde"s, "l") ==
          "\xc3\xa9\xe4\xb8\x8a\xf0\x9f\x98\x80|");
    for (const std::string& half : {"\x3d\xd8"s, "\x00\xde"s, "\x3d\xd8z\0"s, "z"s})
        CHECK(read(utf16("a\n", false) + half, "ll") == "a|line 2");
    CHECK(read("\xef\xbb", "l") == "\xef\xbb|");
}

TEST_CASE("input: a message has the line, what was expected and what stood there") {
    CHECK(message("1\r\n\r\nx\x1b[2J", "ii") == "line 3: expected an integer, found \"x\\x1b[2J\"");
    CHECK(message(std::string(99, 'x'), "i") ==
          "line 1: expected an integer, found \"" + std::string(24, 'x') + "...\"");
    CHECK(message("-1", "n") == "line 1: expected a length from 0 to 100000000, found \"-1\"");
    CHECK(message("9999999999", "i") ==
          "line 1: expected an integer that fits in 32 bits, found \"9999999999\"");
    CHECK(message("1\n2\n\n", "a") ==
          "line 2: expected number 3 of 40, found the end of the input");
    CHECK(message("abcd\nabcde", "ll", 4) ==
          "line 2: expected at most 4 letters, found more: \"abcde\"");
    CHECK(tools::contains(message(utf16("ab\n", true).substr(2), "l"), "UTF-16 without its mark"));
    for (const bool big_endian : {false, true})
        CHECK(message(utf16("ab\n", big_endian), "l") ==
              "line 1: expected text, found UTF-16. Save the input as UTF-8");
}

TEST_CASE("input: any way of saving and cutting a file reads as the clean file does") {
    gen::Random random(6);
    const char* const gaps[] = {" ", " ", " ", " ", " ", " ", "\n", "  ", "\t", "\xc2\xa0"};
    for (int round = 0; round < 300; ++round) {
        std::string text = " a line \nword\n", expected = " a line |word|";
        for (std::size_t i = 1; i <= 3 * transcript::array_size; ++i) {
            const std::string number =
                std::to_string(static_cast<int>(random.below(0xffffffff)) >> random.below(32));
            text += number + gaps[random.below(round % 2 ? 7 : 10)];
            expected += number + (i % transcript::array_size == 0 ? " |" : " ");
        }
        const std::size_t largest_chunk = std::size_t{1} << random.below(13);
        REQUIRE(converted({saved_somehow(random, text + '\n'), largest_chunk, random.below(99)},
                          "lwaaaw") == expected + '|');
    }
}

TEST_CASE("input: a damaged array is refused on the line where the reference refuses it") {
    gen::Random random(7);
    for (int round = 0; round < 1000; ++round) {
        std::string text;
        while (text.size() < 400)
            text += std::to_string(static_cast<int>(random.below(2000)) - 999) +
                    (random.one_in(5) ? '\n' : ' ');
        text[random.below(text.size())] = static_cast<char>(random.below(256));
        REQUIRE(transcript::actual({text, 4096}, "aaa") == transcript::expected(text, "aaa"));
    }
}

TEST_CASE("input: any byte at any place among one-digit numbers reads as in the reference") {
    const std::string digits = gen::repeated("9 0 3 1 4 1 5 2 6 8 7 ", 200);
    for (const std::size_t place : {0, 1, 2, 3, 4, 5, 6, 7, 78, 79}) {
        for (int byte = 0; byte < 256; ++byte) {
            std::string text = digits;
            text[place] = static_cast<char>(byte);
            REQUIRE(transcript::actual({text, 1 << 30}, "aaa") ==
                    transcript::expected(text, "aaa"));
        }
    }
}

TEST_CASE("input: an array ends with its last digit, however its numbers were parsed") {
    for (const std::string number : {"7 ", "77 ", "+7 "}) {
        const std::string rest = "and a line" + std::string(80, '.');
        const std::string text = gen::repeated(number, number.size() * transcript::array_size);
        CHECK(read(text + rest, "al") == replaced(text, "+", "") + "| " + rest + '|');
    }
}

TEST_CASE("input: a std::vector<int> takes an array too") {
    transcript::Chunks source("1 2 3 4 5 -70000 8", 1 << 30);
    io::Input in(source);
    std::vector<int> values = {9};
    io::require_integers(in, 6, values);
    CHECK(values == std::vector<int>{1, 2, 3, 4, 5, -70000});
}

TEST_CASE("input: an announced length alone allocates nothing") {
    transcript::Chunks source("1 2 3", 99);
    io::Input in(source);
    std::vector<int> values;
    CHECK_THROWS_AS(io::require_integers(in, io::max_length, values), io::Error);
    CHECK(values.capacity() < 100);
}

TEST_CASE("output: integers of every width, text longer than the buffer, and lists") {
    std::FILE* const file = std::tmpfile();
    io::Output out(file);
    std::string expected;
    const auto write = [&](auto value) {
        out << value << ' ';
        expected += std::to_string(value) + ' ';
    };
    for (int i = -11000; i < 11000; ++i) write(i);
    for (std::uint64_t power = 10; power < UINT64_MAX / 10; power *= 10)
        write(power - 1), write(power);
    write(INT_MIN), write(LLONG_MIN), write(UINT64_MAX);
    out << std::string(300000, 'x') << "end";
    expected += std::string(300000, 'x') + "end";
    kmp::for_each_match("abab", "ab", io::OnePerLine(out, 1));
    kmp::for_each_match("aa", "a", io::Spaced(out, ','));
    expected += "1\n3\n0, 1";
    out.flush();

    std::rewind(file);
    std::string actual(expected.size() + 1, '\0');
    actual.resize(std::fread(actual.data(), 1, actual.size(), file));
    std::fclose(file);
    CHECK(actual == expected);
}
