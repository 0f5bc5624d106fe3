// The cases for arrays of numbers, read back as a solution reads them.
#include "../../judge/generated.hpp"
#include "../support/runner.hpp"

#include <iterator>
#include <sstream>

namespace {

using std::string;
using Values = std::vector<long>;

struct Arrays {
    Values text, pattern;
};

// They are the last two lines of a case.
Arrays read_back(const gen::Format& format, const gen::Case& one) {
    Arrays arrays;
    std::istringstream lines(format.write(one));
    for (string line; std::getline(lines, line);) {
        std::replace_if(
            line.begin(), line.end(), [](char c) { return contains("[,]", {c}); }, ' ');
        std::istringstream in(line);
        arrays = {arrays.pattern, {std::istream_iterator<long>(in), {}}};
    }
    return arrays;
}

// What a solution searches in, if it keeps only the low bits of the numbers and of their steps.
Arrays searched(const string& name, Arrays arrays, int bits = 32) {
    const auto cut = [&](long value) -> long {
        return bits == 8 ? std::int8_t(value) : bits == 16 ? std::int16_t(value) : value;
    };
    for (Values* part : {&arrays.text, &arrays.pattern}) {
        for (long& value : *part) value = cut(value);
        const bool signs = name == "leetcode-3036" && part == &arrays.text;
        if (!signs && name != "codeforces-471d") continue;
        for (std::size_t i = 0; i + 1 < part->size(); ++i) {
            const long step = (*part)[i + 1] - (*part)[i];
            (*part)[i] = signs ? std::clamp(step, -1L, 1L) : cut(step);
        }
        part->pop_back();
    }
    return arrays;
}

} // namespace

TEST_CASE("numbers: each usual separator, and each cut to 8 or 16 bits, changes an answer") {
    for (const string name : {"integer-subarray", "codeforces-471d", "leetcode-3036"}) {
        INFO(name);
        const auto answer = [&](const gen::Numbers& starts) {
            if (name != "integer-subarray") return gen::line(starts.size());
            return gen::first_position(starts, 1, gen::Method());
        };
        std::set<long> separators = {0, -1}, make_a_match, hide_a_match;
        if (name != "leetcode-3036") separators.insert({'#', '$'}); // it has only -1, 0 and 1
        std::set<int> widths;
        for (const TestCase& made : generated_cases(choose(name)))
            for (const gen::Case& one : made.make().cases) {
                if (one.pattern.empty() || one.text.size() + one.pattern.size() > 20000) continue;
                const Arrays written = read_back(*made.format, one);
                const string right = made.format->output({one});
                for (const int bits : {8, 16, 32}) {
                    const Arrays cut = searched(name, written, bits);
                    if (answer(gen::occurrences(cut.text, cut.pattern)) != right)
                        widths.insert(bits);
                }
                const Arrays whole = searched(name, written);
                const std::size_t m = whole.pattern.size();
                for (const long separator : separators) {
                    Values joined = whole.pattern;
                    joined.push_back(separator);
                    joined.insert(joined.end(), whole.text.begin(), whole.text.end());
                    const gen::Numbers table = gen::longest_borders(joined);
                    gen::Numbers at_least_m, m_in_the_text; // each rule has only one of the faults
                    for (std::size_t i = 0; i < table.size(); ++i) {
                        if (table[i] >= m) at_least_m.push_back(i - 2 * m);
                        if (table[i] == m && i >= 2 * m) m_in_the_text.push_back(i - 2 * m);
                    }
                    if (answer(at_least_m) != right) make_a_match.insert(separator);
                    if (answer(m_in_the_text) != right) hide_a_match.insert(separator);
                }
            }
        CHECK(make_a_match == separators);
        CHECK(hide_a_match == separators);
        CHECK(widths == std::set<int>{8, 16});
    }
}

TEST_CASE("numbers: a wall of any one step is refused, or has heights from 1 to 10^9") {
    const gen::Format& format = gen::formats().at("codeforces-471d");
    for (const char letter : format.alphabet)
        for (const std::size_t size : {15258, 15259, 199999}) { // 15258 is 10^9 / 2^16
            const gen::Case one = {string(size, letter), "a", static_cast<int>(size % 3)};
            if (!format.allows(one)) continue;
            const Values heights = read_back(format, one).text;
            CHECK(*std::min_element(heights.begin(), heights.end()) >= 1);
            CHECK(*std::max_element(heights.begin(), heights.end()) <= 1000000000);
        }
}
