// Period: as POJ 1961, but the number of cases comes first and no 0 closes the input.
// https://www.spoj.com/problems/PERIOD/ (C++ (gcc 8.3))
// Generated from problems/prefix-periodicity/judges/spoj-period.cpp.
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
    void check_length(const std::string& item, std::size_t length) {
        require(item.size() == length, "a word of the right length");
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
    std::string word;
    std::vector<unsigned> border;
    const int cases = in.require_count("the number of cases");
    for (int number = 1; number <= cases; ++number) {
        const std::size_t n = in.require_length("a length");
        in.require_word(word, "a word after its length");
        in.check_length(word, n);
        kmp::prefix_function(word, border);

        out << "Test case #" << number << '\n';
        for (unsigned length = 2; length <= n; ++length) {
            // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
            const unsigned period = length - border[length - 1];
            if (period < length && length % period == 0)
                out << length << ' ' << length / period << '\n';
        }
        out << '\n';
    }
}

int main() { return io::run(solve); }
