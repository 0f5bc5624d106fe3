// Writes text and integers through one buffer.
#ifndef KMP_OUTPUT_HPP
#define KMP_OUTPUT_HPP

#include "error.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace io {

class Output {
public:
    explicit Output(std::FILE* file) : file_(file), used_(0) {
        for (int i = 0; i < 100; ++i) {
            const char pair[2] = {char('0' + i / 10), char('0' + i % 10)};
            for (int j = 0; j < 100; ++j) {
                std::memcpy(digits_ + 400 * i + 4 * j, pair, 2);
                std::memcpy(digits_ + 400 * j + 4 * i + 2, pair, 2);
            }
        }
    }

    Output& operator<<(char letter) { return write(&letter, 1); }
    Output& operator<<(const char* text) { return write(text, std::strlen(text)); }
    Output& operator<<(const std::string& text) { return write(text.data(), text.size()); }
    template <class Integer> Output& operator<<(Integer value) {
        if (used_ > capacity - 24) flush(); // a sign, 20 digits, and put_head's 3 spare bytes
        char* at = buffer_ + used_;
        uint64_t number = value | 0; // `| 0` keeps floating point from compiling
        if (value < 1 && value != 0) {
            *at++ = '-';
            number = 0 - number;
        }
        used_ = (number < 100000000 ? put_short(at, unsigned(number)) : put(at, number)) - buffer_;
        return *this;
    }

    void flush() {
        const size_t size = used_;
        used_ = 0;
        send(buffer_, size);
    }

private:
    enum { capacity = 1 << 16 }; // what a pipe holds

    Output& write(const char* text, size_t size) {
        if (size > capacity - used_) {
            flush();
            send(text, size);
        } else {
            std::memcpy(buffer_ + used_, text, size);
            used_ += size;
        }
        return *this;
    }

    void send(const char* text, size_t size) {
        if (size != 0 && (std::fwrite(text, 1, size, file_) != size || std::fflush(file_) != 0))
            throw Error(std::string("cannot write the output: ") + std::strerror(errno));
    }

    // Numbers go out in groups of four digits, of which the first loses its leading zeros.
    char* put_group(char* at, size_t group, size_t skip) const {
        std::memcpy(at, digits_ + 4 * group + skip, 4);
        return at + 4 - skip;
    }
    char* put_head(char* at, unsigned group) const {
        return put_group(at, group, (group < 10) + (group < 100) + (group < 1000));
    }
    char* put_short(char* at, unsigned number) const {
        if (number < 10000) return put_head(at, number);
        return put_group(put_head(at, number / 10000), number % 10000, 0);
    }
    char* put(char* at, uint64_t number) const {
        if (number < 10000) return put_head(at, unsigned(number));
        return put_group(put(at, number / 10000), unsigned(number % 10000), 0);
    }

    std::FILE* file_;
    size_t used_;
    char digits_[4 * 10000]; // "0000" to "9999"
    char buffer_[capacity];
};

} // namespace io

#endif
