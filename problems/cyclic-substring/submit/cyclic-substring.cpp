// Whether a word lies inside some rotation of another.
// https://acm.hdu.edu.cn/showproblem.php?pid=2203 (G++)
// Generated from problems/cyclic-substring/main.cpp.
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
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
    std::string ring, word;
    while (in.next_word(ring)) {
        in.require_word(word, "the word to look for");
        // Every rotation lies in the ring written twice, and none holds a longer word.
        const bool found =
            word.size() <= ring.size() && kmp::find_first(ring + ring, word) != kmp::npos;
        out << (found ? "yes\n" : "no\n");
    }
}

int main() { return io::run(solve); }
