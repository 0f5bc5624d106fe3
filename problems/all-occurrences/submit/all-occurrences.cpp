// Every start of a pattern in a text, in the notation of the examples of "Search Pattern" on
// GeeksforGeeks. That judge takes a class, which judges/gfg-search-pattern.cpp provides.
// Generated from problems/all-occurrences/main.cpp.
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
    void require_line(std::string& line, const char* what) { require(next_line(line), what); }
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
    std::string text, pattern;
    std::vector<unsigned> border;
    while (in.next_line(text)) {
        in.require_line(pattern, "a pattern after this text");
        kmp::prefix_function(pattern, border);

        out << '[';
        const char* separator = "";
        std::size_t matched = 0; // pattern[0, matched) is the longest prefix that ends here
        for (std::size_t i = 0; i < text.size(); ++i) {
            matched = kmp::extend(pattern, border, matched, text[i]);
            if (matched == pattern.size()) {
                out << separator << i + 1 - matched;
                separator = ", ";
            }
        }
        out << "]\n";
    }
}

int main() { return io::run(solve); }
