// How an output is compared with the answer, and how a difference is shown.
#include "../../generators/random.hpp"
#include "../../judge/compare.hpp"

#include <doctest/doctest.h>

namespace {

using namespace judge;
using std::string;
using Strings = std::vector<string>;

const Compare modes[] = {Compare::exact, Compare::lines, Compare::tokens};

string verdict(const string& expected, const string& actual, Compare mode = Compare::exact) {
    const auto found = difference(expected, actual, mode);
    return !found ? "AC" : found->whitespace_only ? "PE" : "WA";
}

string shown(const string& expected, const string& actual, Compare mode) {
    return difference(expected, actual, mode).value_or(Difference()).description;
}

// Each with its line end.
Strings lines_of(const string& text) {
    Strings lines = split(text, '\n');
    for (string& line : lines)
        if (&line != &lines.back() || text.back() == '\n') line += '\n';
    return lines;
}

// How a line, counted from 1, must look in a report.
string as_shown(const string& text, std::size_t number) {
    const Strings lines = lines_of(text);
    if (number > lines.size()) return "(the output ends here)";
    string line;
    for (const char letter : lines[number - 1]) line += visible(letter);
    return '"' + line + '"';
}

// What a judge compares, by the definition.
Strings judged_parts(const string& text, Compare mode) {
    if (mode == Compare::tokens) return words(text);
    if (mode == Compare::exact) return {replaced(text, "\r\n", "\n")};
    Strings lines = split(replaced(text, "\r\n", "\n"), '\n');
    for (string& line : lines) line.erase(line.find_last_not_of(" \t") + 1);
    while (!lines.empty() && lines.back().empty()) lines.pop_back();
    return lines;
}

string random_text(gen::Random& random, std::size_t pieces) {
    const char* const all[] = {"1", "2", "1 2", " ", "\t", "\n", "\n", "\r\n", "\r"};
    string text;
    for (; pieces > 0; --pieces) text += all[random.below(std::size(all))];
    return text;
}

} // namespace

TEST_CASE("compare: exact apart from CRLF, unless the judge is looser") {
    CHECK(verdict("1 2\r\n", "1 2\n") == "AC");
    CHECK(verdict("1 2\n", "1 2\r\n") == "AC");
    for (const char* actual : {"1 2", "1 2 \n", "1\n2\n", "1 2\n\n", "1 2\r"}) {
        CHECK(verdict("1 2\n", actual) == "PE");
        CHECK(verdict("1 2\n", actual, Compare::tokens) == "AC");
    }
    for (const char* actual : {"", "1", "12\n", "1 3\n", "1 23\n", "1 2 3\n"})
        for (const Compare mode : modes) CHECK(verdict("1 2\n", actual, mode) == "WA");
    CHECK(verdict("[1, 2]\n", "[1,2]\n") == "PE");
    CHECK(verdict("1\n2\n", "1 \n2 ", Compare::lines) == "AC");
    CHECK(verdict("1\n2\n", "1 2\n", Compare::lines) == "PE");
}

TEST_CASE("compare: the first difference is shown, visibly and cut short") {
    CHECK(difference("a\nb c\n", "a\nb\tc\n", Compare::exact)->description ==
          "line 2, column 2\nexpected  \"b c\\n\"\nactual    \"b\\tc\\n\"\n            ^\n");
    CHECK(contains(difference("a\nb\n", "a\n", Compare::exact)->description,
                   "actual    (the output ends here)"));
    const string wide(5000, 'x');
    const string description =
        difference(wide + '1' + wide, wide + '2' + wide, Compare::exact)->description;
    CHECK(starts_with(description, "line 1, column 5001\nexpected  ...\"xxx"));
    CHECK(description.size() < 250);
}

TEST_CASE("compare: by tokens, it shows the first line that differs from both sides") {
    const auto by_tokens = [](const char* expected, const char* actual) {
        return shown(expected, actual, Compare::tokens);
    };
    CHECK(by_tokens("0 1\n2\n", "0\n2\n") ==
          "line 1, column 2\nexpected  \"0 1\\n\"\nactual    \"0\\n\"\n            ^\n");
    CHECK(starts_with(by_tokens("0\n2\n", "0 1\n2\n"), "line 1, column 3\nexpected  \"0\\n\"\n"));
    CHECK(
        starts_with(by_tokens("5\n\n2\n", "5 \n7\n2\n"), "line 2, column 1\nexpected  \"\\n\"\n"));
    // With a layout of its own, the first line differs and is right.
    CHECK(starts_with(by_tokens("0 1 2\n", "0\n1\n3\n"), "line 3, column 1, against line 1 "));
}

TEST_CASE("compare: the verdict is the definition's, and the two files have the lines shown") {
    gen::Random random(24);
    for (int round = 0; round < 20000; ++round) {
        const string start = random_text(random, random.below(5)),
                     end = random_text(random, random.below(3));
        const auto one_text = [&] {
            return (start + random_text(random, random.below(3))).append(end);
        };
        const string expected = one_text(), actual = one_text();
        for (const Compare mode : modes) {
            const Strings report = split(shown(expected, actual, mode), '\n');
            INFO(expected, "|", actual, "|", shown(expected, actual, mode));
            REQUIRE(report.empty() == (judged_parts(expected, mode) == judged_parts(actual, mode)));
            if (report.empty()) continue;
            const string line = between(report[0], "line ", ","),
                         other = between(report[0], "against line ", " ");
            REQUIRE(report[1] ==
                    "expected  " + as_shown(expected, std::stoul(other.empty() ? line : other)));
            REQUIRE(report[2] == "actual    " + as_shown(actual, std::stoul(line)));
        }
    }
}

TEST_CASE("compare: a missing or an extra line is itself shown, in every way of comparing") {
    gen::Random random(25);
    for (int round = 0; round < 2000; ++round) {
        const char* const line_ends[] = {"\n", "\n\n", "\r\n"};
        string before, after;
        for (string* part : {&before, &after})
            for (std::size_t lines = random.below(3); lines > 0; --lines)
                *part += string("1 2") + line_ends[random.below(3)];
        const string whole = string(before).append("debug\n").append(after);
        string without = before + after;
        if (after.empty() && random.one_in(2)) without = trimmed(without);
        for (const Compare mode : modes) {
            INFO(whole, "|", without);
            REQUIRE(contains(shown(whole, without, mode), "expected  \"debug\\n\"\n"));
            REQUIRE(contains(shown(without, whole, mode), "actual    \"debug\\n\"\n"));
        }
    }
    CHECK(starts_with(shown("Test case #1\n2 2\n\n", "Test case #1\n\n", Compare::lines),
                      "line 2, column 1\nexpected  \"2 2\\n\"\nactual    \"\\n\"\n"));
}
