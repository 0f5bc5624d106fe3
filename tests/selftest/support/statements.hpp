// Each edition by brute force, straight from its statement. They read the input as text, so they
// check how a format writes its cases too.
#pragma once

#include "../../generators/format.hpp"
#include "runner.hpp"

#include <optional>
#include <sstream>

namespace statements {

using gen::joined;
using gen::line;
using gen::Numbers;
using std::size_t;
using std::string;
using In = std::istream&;

template <class T = string> T next(In in) {
    T value = {};
    in >> value;
    return value;
}
inline string next_line(In in) {
    string text;
    std::getline(in, text);
    return text;
}
inline string quoted(In in) { return tools::replaced(next(in), "\"", ""); }
inline std::vector<long> numbers(In in, size_t most = -1) {
    std::vector<long> all;
    for (long number; all.size() < most && in >> number;) all.push_back(number);
    return all;
}
inline std::vector<long> array(In in) {
    std::istringstream inside(tools::replaced(next(in).substr(1), ",", " "));
    return numbers(inside);
}

inline Numbers starts(const string& text, const string& pattern, size_t base = 0) {
    Numbers all;
    for (size_t at = 0; at < text.size(); ++at)
        if (text.substr(at, pattern.size()) == pattern) all.push_back(at + base);
    return all;
}
inline Numbers borders(const string& word) {
    Numbers all = {0};
    for (size_t length = 1; length < word.size(); ++length)
        if (tools::ends_with(word, word.substr(0, length))) all.push_back(length);
    return all;
}
inline string rotated(const string& word, size_t by) {
    return word.substr(by) + word.substr(0, by);
}
inline long moves_to_hold(const string& ring, const string& word) {
    for (size_t by = 0; by < ring.size(); ++by)
        if (tools::contains(rotated(ring, by), word)) return static_cast<long>(by);
    return -1;
}
inline bool has_period(const string& word, size_t period) {
    return word.substr(period) == word.substr(0, word.size() - period);
}
inline size_t power(const string& word) {
    size_t block = 1;
    while (word.size() % block != 0 || !has_period(word, block)) ++block;
    return word.size() / block;
}
inline string truth(bool holds) { return holds ? "true\n" : "false\n"; }

// How many windows of `size` among `length` have `fits(start, i)` at each of their places.
template <class Fits> string windows(size_t length, size_t size, Fits fits) {
    size_t count = 0;
    for (size_t start = 0, i = 0; start + size <= length; ++start, count += i == size)
        for (i = 0; i < size && fits(start, i);) ++i;
    return line(count);
}

// Counts the words that lack the pattern by their longest end that starts it.
inline string words_that_hold(size_t n, const string& pattern) {
    const size_t modulus = 1000000007;
    std::map<string, size_t> lacking = {{"", 1}}, longer;
    size_t holding = 0;
    for (; n > 0; --n, lacking.swap(longer), longer.clear()) {
        holding *= 26;
        for (const auto& [end, count] : lacking)
            for (char letter = 'A'; letter <= 'Z'; ++letter) {
                string kept = end + letter;
                while (!tools::starts_with(pattern, kept)) kept.erase(0, 1);
                size_t& total = kept == pattern ? holding : longer[kept];
                total += count % modulus;
            }
        holding %= modulus;
    }
    return line(holding);
}

// The answer to the next case of the input.
inline std::optional<string> one_case(const string& name, In in, size_t number) {
    if (name == "leetcode-459") return truth(power(quoted(in)) > 1);
    if (name == "leetcode-28" || name == "leetcode-796") {
        const string a = quoted(in), b = quoted(in);
        if (name == "leetcode-796") return truth(a.size() == b.size() && moves_to_hold(a, b) >= 0);
        return std::to_string(static_cast<long>(a.find(b))) + '\n';
    }
    if (name == "leetcode-214") {
        const string s = quoted(in), back(s.rbegin(), s.rend());
        for (size_t added = 0;; ++added)
            if (const string word = back.substr(0, added) + s;
                word == string(word.rbegin(), word.rend()))
                return word + '\n';
    }
    if (name == "leetcode-3036") {
        const std::vector<long> nums = array(in), signs = array(in);
        return windows(nums.size() - 1, signs.size(), [&](size_t start, size_t i) {
            return std::clamp(nums[start + i + 1] - nums[start + i], -1L, 1L) == signs[i];
        });
    }
    if (name == "codeforces-471d") {
        const size_t n = next<size_t>(in), w = next<size_t>(in);
        const std::vector<long> a = numbers(in, n), b = numbers(in, w);
        return windows(
            n, w, [&](size_t start, size_t i) { return a[start + i] - b[i] == a[start] - b[0]; });
    }
    if (name == "kattis-stringmatching") {
        const string pattern = next_line(in);
        return joined(starts(next_line(in), pattern), " ") + '\n';
    }

    if (name == "spoj-nhay" || name == "spoj-period") next(in); // a length
    string a = next(in), text;
    if (name == "poj-2406") return a == "." ? "" : line(power(a));
    if (name == "spoj-period") {
        for (size_t length = 2; length <= a.size(); ++length)
            if (const size_t k = power(a.substr(0, length)); k > 1)
                text += std::to_string(length) + ' ' + line(k);
        return "Test case #" + line(number) + text + '\n';
    }
    if (name == "hdu-3746")
        for (size_t total = a.size();; ++total)
            for (size_t block = 1; block < total; ++block)
                if (total % block == 0 && has_period(a, block)) return line(total - a.size());
    Numbers lengths = borders(a);
    if (name == "cses-1733") {
        for (size_t period = 1; period < a.size(); ++period)
            if (has_period(a, period)) text += std::to_string(period) + ' ';
        return text + line(a.size());
    }
    lengths.erase(lengths.begin());
    if (name == "cses-1732") return joined(lengths, " ") + '\n';
    if (name == "codeforces-126b") {
        for (const size_t length : lengths)
            if (starts(a, a.substr(0, length)).size() > 2) text = a.substr(0, length);
        return (text.empty() ? "Just a legend" : text) + '\n';
    }
    if (name == "codeforces-432d") {
        lengths.push_back(a.size());
        for (const size_t length : lengths)
            text += std::to_string(length) + ' ' + line(starts(a, a.substr(0, length)).size());
        return line(lengths.size()) + text;
    }

    const string b = next(in);
    if (name == "gfg-search-pattern") return '[' + joined(starts(a, b), ", ") + "]\n";
    if (name == "cses-1753") return line(starts(a, b).size());
    if (name == "poj-3461") return line(starts(b, a).size());
    if (name == "aizu-alds1-14-b") return gen::one_per_line(starts(a, b));
    if (name == "spoj-nhay") return (number > 1 ? "\n" : "") + gen::one_per_line(starts(b, a));
    if (name == "aizu-itp1-8-d") return moves_to_hold(a, b) >= 0 ? "Yes\n" : "No\n";
    if (name == "atcoder-abc430-e") return std::to_string(moves_to_hold(a, b)) + '\n';
    if (name == "hdu-2087") return a == "#" ? "" : line(tools::copies(a, b));
    if (name == "cses-1112") return words_that_hold(std::stoul(a), b);
    if (name == "luogu-p3375") {
        Numbers table;
        for (size_t i = 1; i <= b.size(); ++i) table.push_back(borders(b.substr(0, i)).back());
        return gen::one_per_line(starts(a, b, 1)) + joined(table, " ") + '\n';
    }
    if (name == "luogu-p4824") {
        while (tools::contains(a, b)) a.erase(a.find(b), b.size());
        return a + '\n';
    }
    return std::nullopt;
}

// Nothing for an edition that is not known here.
inline std::optional<string> answer(const string& name, const string& input) {
    std::istringstream in(input);
    if (gen::formats().count(name) && gen::formats().at(name).frame == gen::Frame::count_first)
        next_line(in);
    string output;
    for (size_t number = 1; in.peek() != EOF; ++number) {
        const std::optional<string> one = one_case(name, in, number);
        if (!one) return std::nullopt;
        output += *one;
        if (in.peek() == '\n') in.ignore();
    }
    return output;
}

} // namespace statements

// By naive.cpp for a problem, and by the above for an edition. Nothing if there is neither.
inline std::optional<std::string> by_brute_force(const Solution& solution,
                                                 const std::string& input) {
    if (solution.is_edition()) return statements::answer(solution.name, input);
    return run_on({settings.build / "naive" / solution.name}, input).output;
}
