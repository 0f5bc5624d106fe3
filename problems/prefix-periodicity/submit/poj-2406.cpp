// Power Strings: for each line up to ".", the largest K for which it is a K-th power.
// http://poj.org/problem?id=2406 (G++)
// https://open.kattis.com/problems/powerstrings (C++)
// Generated from problems/prefix-periodicity/judges/poj-2406.cpp.
#include <cstddef>
#include <cstdio>
#include <cstdlib>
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

    // Lines end in LF or CRLF, and their spaces are letters. Empty lines are skipped.
    bool at_line_end() { return next == '\r' || next == '\n' || next == EOF; }
    bool has_line() {
        while (next == '\r' || next == '\n') next = std::getchar();
        return next != EOF;
    }
    bool next_line(std::string& line) {
        const bool first = !at_line_end(); // only the first line has no line end before it
        line.clear();
        while (line.empty() && has_line()) {
            for (; !at_line_end(); next = std::getchar()) line += char(next);
            if (first && line.substr(0, 3) == "\xef\xbb\xbf") line.erase(0, 3); // byte-order mark
        }
        return !line.empty();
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
    while (in.next_line(word) && word != ".") {
        kmp::prefix_function(word, border);
        // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
        const std::size_t period = word.size() - border.back();
        out << (word.size() % period == 0 ? word.size() / period : 1) << '\n';
    }
}

int main() { return io::run(solve); }
