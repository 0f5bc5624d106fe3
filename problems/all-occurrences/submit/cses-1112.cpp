// Required Substring: how many words of n letters from A to Z contain a pattern, modulo 10^9 + 7.
// https://cses.fi/problemset/task/1112 (C++)
// Generated from problems/all-occurrences/judges/cses-1112.cpp.
#include <cctype>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <stdint.h>
#include <string>
#include <vector>

namespace kmp {

using std::size_t;

// The one step of KMP. `matched` is the length of the longest prefix of the pattern that ends the
// text so far; this returns that length once `next` has been read too.
template <class Pattern, class Table, class T>
size_t extend(const Pattern& pattern, const Table& border, size_t matched, const T& next) {
    while (matched == border.size() || !(pattern[matched] == next)) {
        if (matched == 0) return 0;
        matched = border[matched - 1]; // the next shorter prefix that ends the text
    }
    return matched + 1;
}

// Sets border[i] to the length of the longest border of s[0..i]: a shorter prefix that is also a
// suffix. This is s searched for in itself, from index 1 so that a prefix is not its own border.
template <class Sequence, class Length>
void prefix_function(const Sequence& s, std::vector<Length>& border) {
    border.assign(s.size(), 0);
    for (size_t i = 1, matched = 0; i < border.size(); ++i) {
        matched = kmp::extend(s, border, matched, s[i]);
        border[i] = static_cast<Length>(matched);
    }
}

template <class Sequence> std::vector<size_t> prefix_function(const Sequence& s) {
    std::vector<size_t> border;
    kmp::prefix_function(s, border);
    return border;
}

} // namespace kmp

namespace io {

struct Output {
    void print(char letter) { std::putchar(letter); }
    void print(const char* text) { std::fputs(text, stdout); }
    void print(const std::string& text) { print(text.c_str()); }
    template <class Integer> void print(Integer number) {
        if (number / 10 != 0) print(number / 10); // all but the last digit
        if (number / 10 == 0 && number < 0) print('-');
        print(char('0' + std::abs(int(number % 10))));
    }
    template <class Item> Output& operator<<(const Item& item) {
        print(item);
        return *this;
    }
};

struct Input {
    int next; // the first byte that we have not used yet, or EOF
    Input() : next(std::getchar()) { require(next != 0xfe && next != 0xff, "UTF-8, not UTF-16"); }
    void require(bool holds, const char* what) {
        if (holds) return;
        std::fprintf(stderr, "error: expected %s\n", what);
        std::exit(1);
    }
    void fail(const std::string& what, const std::string&) { require(false, what.c_str()); }

    // White space, or a byte of EF BB BF: the byte-order mark that some editors put first.
    bool at_blank() { return std::isspace(next) || next == 0xef || next == 0xbb || next == 0xbf; }
    bool next_word(std::string& word) {
        word.clear();
        while (at_blank()) next = std::getchar();
        for (; next >= '!' && next <= '~'; next = std::getchar()) word += char(next);
        require(next == EOF || std::isspace(next), "a word in ASCII");
        return !word.empty();
    }
    void require_word(std::string& word, const char* what) { require(next_word(word), what); }

    int require_int(const char* what) {
        while (at_blank()) next = std::getchar();
        const int sign = next == '-' ? -1 : 1;
        if (next == '-' || next == '+') next = std::getchar();
        require(std::isdigit(next), what);
        int64_t value = 0;
        for (; std::isdigit(next); next = std::getchar()) {
            value = value * 10 + sign * (next - '0');
            require(value == int(value), what); // it must fit in an int
        }
        require(next == EOF || std::isspace(next), what);
        return int(value);
    }
    int require_count(const char* what) {
        const int count = require_int(what);
        require(count >= 0, what);
        return count;
    }
    std::size_t require_length(const char* what) { return require_count(what); }
};

inline int run(void (*solve)(Input&, Output&)) {
    Input in;
    Output out;
    solve(in, out);
    std::fflush(stdout);
    in.require(!std::ferror(stdin) && !std::ferror(stdout), "to be able to read and write");
    return 0;
}

} // namespace io

const int modulus = 1000000007, letters = 26;

void solve(io::Input& in, io::Output& out) {
    const std::size_t n = in.require_length("the length n");
    std::string pattern;
    in.require_word(pattern, "a pattern");
    const std::size_t m = pattern.size();
    if (pattern.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos)
        in.fail("a pattern of the capitals A to Z", "another letter");
    if (double(n + m) * double(m) > 1e7) // about 100 times the judge's largest case
        in.fail("a smaller n or a shorter pattern: (n + m) * m may be at most 10^7", "more");
    const std::vector<std::size_t> border = kmp::prefix_function(pattern);

    // The search as an automaton. Once the pattern has occurred, it stays in state m.
    std::vector<std::vector<std::size_t> > next(m + 1, std::vector<std::size_t>(letters, m));
    for (std::size_t matched = 0; matched < m; ++matched)
        for (int letter = 0; letter < letters; ++letter)
            next[matched][letter] = kmp::extend(pattern, border, matched, char('A' + letter));

    std::vector<int> words(m + 1); // how many words of this length lead to each state
    words[0] = 1;
    for (std::size_t length = 0; length < n; ++length) {
        std::vector<int> longer(m + 1);
        for (std::size_t matched = 0; matched <= m; ++matched) {
            for (int letter = 0; letter < letters; ++letter) {
                const std::size_t to = next[matched][letter];
                longer[to] = (longer[to] + words[matched]) % modulus;
            }
        }
        words.swap(longer);
    }
    out << words[m] << '\n';
}

int main() { return io::run(solve); }
