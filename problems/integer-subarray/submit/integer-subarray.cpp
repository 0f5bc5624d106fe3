// Number Sequence: the first 1-based position at which one array of integers occurs in another.
// https://acm.hdu.edu.cn/showproblem.php?pid=1711 (G++)
// Generated from problems/integer-subarray/main.cpp.
#include <cctype>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <stdint.h>
#include <string>
#include <vector>

namespace kmp {

using std::size_t;
const size_t npos = static_cast<size_t>(-1);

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

// The first start of the pattern in the text, or npos.
template <class Text, class Pattern> size_t find_first(const Text& text, const Pattern& pattern) {
    std::vector<size_t> border;
    kmp::prefix_function(pattern, border);
    const size_t n = text.size(), m = border.size();
    if (m == 0) return 0;
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) return i + 1 - m;
    }
    return npos;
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

    // White space, or a byte of EF BB BF: the byte-order mark that some editors put first.
    bool at_blank() { return std::isspace(next) || next == 0xef || next == 0xbb || next == 0xbf; }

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
    void require_ints(std::vector<int>& values, std::size_t count) {
        for (values.clear(); values.size() < count;) values.push_back(require_int("an integer"));
    }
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

void solve(io::Input& in, io::Output& out) {
    std::vector<int> text, pattern;
    for (int cases = in.require_count("the number of cases"); cases > 0; --cases) {
        const std::size_t n = in.require_length("the length N");
        const std::size_t m = in.require_length("the length M");
        in.require_ints(text, n);
        in.require_ints(pattern, m);

        // KMP only asks whether two elements are equal, so integers do as well as letters.
        const std::size_t start = kmp::find_first(text, pattern);
        if (start == kmp::npos)
            out << "-1\n";
        else
            out << (m == 0 ? 0 : start + 1) << '\n'; // an empty pattern has no element to point at
    }
}

int main() { return io::run(solve); }
