// A Needle in the Haystack: the 0-based starts, one a line, with an empty line between cases.
// The haystack has no bound, so it is streamed.
// https://www.spoj.com/problems/NHAY/ (C++ (gcc 8.3))
// Generated from problems/all-occurrences/judges/spoj-nhay.cpp.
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
    void fail_at_end(const std::string& what) { require(false, what.c_str()); }

    // White space, or a byte of EF BB BF: the byte-order mark that some editors put first.
    bool at_blank() { return std::isspace(next) || next == 0xef || next == 0xbb || next == 0xbf; }
    bool has_word() {
        while (at_blank()) next = std::getchar();
        return next != EOF;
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
    void require_line(std::string& line, const char* what) { require(next_line(line), what); }
    void require_line_end() {
        while (next == ' ' || next == '\t') next = std::getchar();
        require(next < ' ', "a line end");
    }
    bool next_letter(char& letter) {
        if (at_line_end()) return false;
        letter = char(next);
        next = std::getchar();
        return true;
    }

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
    std::string needle;
    std::vector<unsigned> border;
    for (bool first_case = true; in.has_word(); first_case = false) {
        const std::size_t length = in.require_length("the needle's length");
        in.require_line_end();
        in.require_line(needle, "a needle");
        in.check_length(needle, length);
        if (!in.has_line()) in.fail_at_end("a haystack");

        if (!first_case) out << '\n';
        kmp::prefix_function(needle, border);
        std::size_t matched = 0;
        char letter = 0;
        for (std::streamoff end = 1; in.next_letter(letter); ++end) { // it may pass 32 bits
            matched = kmp::extend(needle, border, matched, letter);
            if (matched == length) out << end - std::streamoff(length) << '\n';
        }
    }
}

int main() { return io::run(solve); }
