// Power Strings: for each line up to ".", the largest K for which it is a K-th power.
// http://poj.org/problem?id=2406 (G++)
// https://open.kattis.com/problems/powerstrings (C++)
// Generated from problems/prefix-periodicity/judges/poj-2406.cpp.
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

    // Empty lines are skipped. Lines end in LF or CRLF, and their spaces are letters.
    bool has_line() {
        while (peek() == '\r' || *next == '\n') ++next;
        return *next != 0;
    }
    static bool is_text(char letter) { return (letter & 0xff) >= ' ' || letter == '\t'; }
    bool next_line(std::string& line) {
        if (!has_line()) return false;
        read_while(is_text, line);
        while (peek() == '\r') ++next;
        require(peek() == 0 || *next == '\n', "text without control codes");
        return true;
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
    while (in.next_line(word) && word != ".") {
        kmp::prefix_function(word, border);
        // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
        const std::size_t period = word.size() - border.back();
        out << (word.size() % period == 0 ? word.size() / period : 1) << '\n';
    }
}

int main() { return io::run(solve); }
