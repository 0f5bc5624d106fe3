// A Needle in the Haystack: the 0-based starts, one a line, with an empty line between cases.
// The haystack has no bound, so it is streamed.
// https://www.spoj.com/problems/NHAY/ (C++ (gcc 8.3))
// Generated from problems/all-occurrences/judges/spoj-nhay.cpp.
#include <cerrno>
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
    void require(bool holds, const char* what) {
        if (holds) return;
        std::fprintf(stderr, "error: expected %s\n", what);
        std::exit(1);
    }
    void fail_at_end(const std::string& what) { require(false, what.c_str()); }

    int peek() { return std::ungetc(std::getchar(), stdin); } // the next byte or EOF, left unread
    bool has_word() { return std::scanf(" ") != EOF && peek() != EOF; } // " " skips white space

    // Empty lines are skipped. Lines end in LF or CRLF, and their spaces are letters.
    bool has_line() {
        while (peek() == '\r' || peek() == '\n') std::getchar();
        return peek() != EOF;
    }
    bool next_line(std::string& line) {
        line.clear();
        if (!has_line()) return false;
        char piece[4096]; // a long line comes in several pieces, and %n gives the size of each
        for (int size; std::scanf("%4095[^\r\n]%n", piece, &size) == 1;) line.append(piece, size);
        return true;
    }
    void require_line(std::string& line, const char* what) { require(next_line(line), what); }
    void require_line_end() {
        while (peek() == ' ' || peek() == '\t') std::getchar();
        require(peek() < ' ', "a line end");
    }
    bool next_letter(char& letter) {
        const int next = peek();
        if (next == EOF || next == '\r' || next == '\n') return false;
        letter = char(std::getchar());
        return true;
    }

    // Unlike %d, strtol tells us when a number is too large, and where its digits end.
    int require_int(const char* what) {
        char word[4096], *end;
        require(std::scanf("%4095s", word) == 1 && peek() <= ' ', what);
        errno = 0;
        const long value = std::strtol(word, &end, 10);
        require(end != word && *end == '\0' && errno == 0 && value == int(value), what);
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
    char start[4]; // a byte-order mark is skipped, and a letter that starts like one is put back
    if (in.peek() == 0xef && std::fgets(start, 4, stdin) && std::strcmp(start, "\xef\xbb\xbf") != 0)
        for (std::size_t i = std::strlen(start); i > 0; --i) std::ungetc(start[i - 1], stdin);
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
