// Period: which prefixes of a word are a block written K > 1 times. UVa's format is inferred.
// http://poj.org/problem?id=1961 (G++)
// https://acm.hdu.edu.cn/showproblem.php?pid=1358 (G++)
// https://onlinejudge.org/external/13/1328.pdf (C++11)
// Generated from problems/prefix-periodicity/main.cpp.
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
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
    Output& operator<<(const char* text) {
        std::fputs(text, stdout);
        return *this;
    }
    Output& operator<<(char letter) {
        std::putchar(letter);
        return *this;
    }
    Output& operator<<(const std::string& text) { return *this << text.c_str(); }
    template <class Integer> Output& operator<<(Integer number) {
        if (number / 10 != 0) *this << number / 10; // all but the last digit
        if (number / 10 == 0 && number < 0) *this << '-';
        return *this << char('0' + std::abs(int(number % 10)));
    }
};

struct Input {
    char piece[1024]; // the current line, or a piece of a long one
    const char* next; // the first byte in it that is not used yet
    Input() : next("") {}

    void require(bool holds, const char* what) {
        if (holds) return;
        std::fprintf(stderr, "error: expected %s\n", what);
        std::exit(1);
    }

    // The next byte, or 0 at the end of the input.
    int peek() { return *next != 0 || read_piece() ? *next & 0xff : 0; }
    bool read_piece() {
        std::memset(piece, '?', sizeof piece); // so a second NUL in it must come from the input
        next = std::fgets(piece, sizeof piece, stdin) ? piece : "";
        const std::size_t used = std::strlen(next) + 1;
        require(!std::memchr(piece + used, 0, sizeof piece - used), "UTF-8 without NUL bytes");
        return *next != 0;
    }
    void read_while(bool (*fits)(char), std::string& item) {
        item.clear();
        for (const char* end; peek() != 0 && fits(*next); next = end) {
            for (end = next; fits(*end);) ++end;
            item.append(next, end - next);
        }
    }

    bool is_space() { return peek() == ' ' || (*next >= '\t' && *next <= '\r'); }
    bool has_word() {
        while (is_space()) ++next;
        return *next != 0;
    }
    static bool is_visible(char letter) { return letter > ' ' && letter <= '~'; }
    bool next_word(std::string& word) {
        if (!has_word()) return false;
        read_while(is_visible, word);
        require(peek() == 0 || is_space(), "a word in ASCII");
        return true;
    }
    void require_word(std::string& word, const char* what) { require(next_word(word), what); }

    int require_int(const char* what) {
        const int sign = has_word() && *next == '-' ? -1 : 1;
        if (*next == '-' || *next == '+') ++next;
        require(peek() > ' ', what);
        double value = 0; // it holds any int exactly, and cannot overflow
        while (peek() >= '0' && peek() <= '9') value = value * 10 + sign * (*next++ - '0');
        require(peek() <= ' ' && value >= -2147483648.0 && value <= 2147483647, what);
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
    in.require(in.peek() < 0xfe, "UTF-8, not UTF-16");
    if (std::strncmp(in.next, "\xef\xbb\xbf", 3) == 0) in.next += 3; // a byte-order mark
    solve(in, out);
    std::fflush(stdout);
    in.require(!std::ferror(stdin) && !std::ferror(stdout), "to be able to read and write");
    return 0;
}

} // namespace io

void solve(io::Input& in, io::Output& out) {
    std::string word;
    std::vector<unsigned> border;
    for (int number = 1; in.has_word(); ++number) {
        const std::size_t n = in.require_length("a length");
        if (n == 0) break;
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
