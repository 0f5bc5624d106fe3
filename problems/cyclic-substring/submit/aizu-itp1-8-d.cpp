// Ring: whether a word can be read clockwise on a ring of letters.
// https://onlinejudge.u-aizu.ac.jp/problems/ITP1_8_D (C++17)
// Generated from problems/cyclic-substring/judges/aizu-itp1-8-d.cpp.
#include <cctype>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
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
    bool next_word(std::string& word) {
        word.clear();
        while (at_blank()) next = std::getchar();
        for (; next >= '!' && next <= '~'; next = std::getchar()) word += char(next);
        require(next == EOF || std::isspace(next), "a word in ASCII");
        return !word.empty();
    }
    void require_word(std::string& word, const char* what) { require(next_word(word), what); }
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
    std::string ring, word;
    in.require_word(ring, "a ring");
    in.require_word(word, "the word to look for");
    // Every rotation lies in the ring written twice, and none holds a longer word.
    const bool found =
        word.size() <= ring.size() && kmp::find_first(ring + ring, word) != kmp::npos;
    out << (found ? "Yes\n" : "No\n");
}

int main() { return io::run(solve); }
