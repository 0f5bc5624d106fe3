// The reader and writer of a paste: the calls of reader.hpp and writer.hpp, in plain loops over
// getchar and putchar. make submit puts the ones that a solution uses in the place of io.hpp. It
// does not use cin and cout, which are too slow on POJ, on HDU and with libc++.
#ifndef KMP_SHORT_HPP
#define KMP_SHORT_HPP

#include <cctype> // [paste if used: isspace isalpha isdigit]
#include <cerrno> // [paste if used: errno]
#include <cstdio>
#include <cstdlib>
#include <cstring>   // [paste if used: mem strc strd strerror strl strn strp strr strs strt strx]
#include <stdexcept> // [paste if used: _error invalid_argument out_of_range]
#include <stdint.h>  // [paste if used: int8_t int16_t int32_t int64_t INT32_ INT64_]
#include <string>
#include <vector> // [paste if used: vector]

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
    int peek() { return next; }
    void require(bool holds, const char* what) {
        if (holds) return;
        std::fprintf(stderr, "error: expected %s\n", what);
        std::exit(1);
    }
    void fail(const std::string& what, const std::string&) { require(false, what.c_str()); }
    void fail_at_end(const std::string& what) { require(false, what.c_str()); }

    // White space, or a byte of EF BB BF: the byte-order mark that some editors put first.
    bool at_blank() { return std::isspace(next) || next == 0xef || next == 0xbb || next == 0xbf; }
    bool has_word() {
        while (at_blank()) next = std::getchar();
        return next != EOF;
    }
    bool next_word(std::string& word) {
        word.clear();
        while (at_blank()) next = std::getchar();
        for (; next >= '!' && next <= '~'; next = std::getchar()) word += char(next);
        require(next == EOF || std::isspace(next), "a word in ASCII");
        return !word.empty();
    }
    void require_word(std::string& word, const char* what) { require(next_word(word), what); }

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
    void require_ints(std::vector<int>& values, std::size_t count) {
        for (values.clear(); values.size() < count;) values.push_back(require_int("an integer"));
    }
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

#endif
