// The reader and writer of a paste: the calls of reader.hpp and writer.hpp, over scanf and the rest
// of the C library. make submit puts the ones that a solution uses in the place of io.hpp. It does
// not use cin and cout, which are too slow on POJ, on HDU and with libc++.
#ifndef KMP_SHORT_HPP
#define KMP_SHORT_HPP

#include <cctype> // [paste if used: isspace isalpha isdigit]
#include <cerrno> // [paste if used: errno]
#include <cstdio>
#include <cstdlib>
#include <cstring>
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
    void require(bool holds, const char* what) {
        if (holds) return;
        std::fprintf(stderr, "error: expected %s\n", what);
        std::exit(1);
    }
    void fail(const std::string& what, const std::string&) { require(false, what.c_str()); }
    void fail_at_end(const std::string& what) { require(false, what.c_str()); }

    int peek() { return std::ungetc(std::getchar(), stdin); } // the next byte or EOF, left unread
    bool has_word() { return std::scanf(" ") != EOF && peek() != EOF; } // " " skips white space
    bool next_word(std::string& word) {
        word.clear();
        if (!has_word()) return false;
        // [!-~] is all of visible ASCII. A long word comes in several pieces.
        for (char piece[4096]; std::scanf("%4095[!-~]", piece) == 1;) word += piece;
        require(peek() == EOF || std::isspace(peek()), "a word in ASCII");
        return true;
    }
    void require_word(std::string& word, const char* what) { require(next_word(word), what); }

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

#endif
