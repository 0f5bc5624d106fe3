// Writes text and integers through one buffer.
#ifndef KMP_OUTPUT_HPP
#define KMP_OUTPUT_HPP

#include "error.hpp"

#include <cstdio>

namespace io {

class Output {
public:
    explicit Output(std::FILE* file) : file_(file), end_(buffer_), zeros_() {
        for (int i = 0; i < 1000; ++i) zeros_[i] = i < 10 ? 3 : i < 100 ? 2 : 1;
        for (int i = 0; i < 100; ++i) {
            const char pair[2] = {char('0' + i / 10), char('0' + i % 10)};
            for (int j = 0; j < 100; ++j) {
                std::memcpy(digits_ + 400 * i + 4 * j, pair, 2);
                std::memcpy(digits_ + 400 * j + 4 * i + 2, pair, 2);
            }
        }
    }

    Output& operator<<(char letter) {
        char* const at = room();
        *at = letter;
        end_ = at + 1;
        return *this;
    }
    Output& operator<<(const char* text) {
        while (*text) *this << *text++;
        return *this;
    }
    Output& operator<<(const std::string& text) {
        for (size_t i = 0; i < text.size(); ++i) *this << text[i];
        return *this;
    }
    template <class Integer> Output& operator<<(Integer value) {
        char* at = room();
        uint64_t number = value | 0; // `| 0` keeps floating point from compiling
        if (value <= 0 && number != 0) {
            *at++ = '-';
            number = 0 - number;
        }
        end_ = number < 100000000 ? put_short(at, unsigned(number)) : put(at, number);
        return *this;
    }

    void flush() {
        const size_t size = end_ - buffer_;
        end_ = buffer_;
        if (size != 0 && (std::fwrite(buffer_, 1, size, file_) != size || std::fflush(file_) != 0))
            fail_with_errno("cannot write the output: ");
    }

private:
    enum { capacity = 1 << 16 }; // what a pipe holds

    // Where the next letter or number goes. The buffer has slack for one beyond its capacity.
    char* room() {
        if (end_ >= buffer_ + capacity) flush();
        return end_;
    }

    // Numbers go out in groups of four digits, of which the first loses its leading zeros.
    char* put_group(char* at, size_t group, size_t skip) const {
        std::memcpy(at, digits_ + 4 * group + skip, 4);
        return at + 4 - skip;
    }
    char* put_head(char* at, unsigned group) const { return put_group(at, group, zeros_[group]); }
    char* put_short(char* at, unsigned number) const {
        if (number < 10000) return put_head(at, number);
        return put_group(put_head(at, number / 10000), number % 10000, 0);
    }
    char* put(char* at, uint64_t number) const {
        if (number < 10000) return put_head(at, unsigned(number));
        return put_group(put(at, number / 10000), unsigned(number % 10000), 0);
    }

    std::FILE* file_;
    char* end_;
    unsigned char zeros_[10000]; // how many of a group's digits are leading zeros
    char digits_[4 * 10000];     // "0000" to "9999"
    char buffer_[capacity + 24]; // the slack: a sign, 20 digits, and 3 that put_group overshoots
};

} // namespace io

#endif
