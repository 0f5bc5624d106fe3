// io::check(shape) puts the checked reader in front of cin. The solution then sees only cases that
// are whole and right. A fault gives the answers so far, one line of error, and exit status 1.
#ifndef KMP_CHECK_HPP
#define KMP_CHECK_HPP

#include "run.hpp"
#include "shapes.hpp"

#include <iostream>
#include <locale>
#include <stdlib.h>

namespace io {
namespace detail {

// The buffer of both cin and cout. A stream would hide an exception, so a fault ends the program.
class Check : public std::streambuf {
public:
    explicit Check(Cases::Shape shape)
        : typed_(prepare_streams()), out_(stdout), source_(out_), in_(source_), cases_(in_, shape) {
    }

    // It is never destroyed, since cout is used until the very end.
    static Check*& only() {
        static Check* check = 0;
        return check;
    }
    static void out_of_memory() { only()->fail(0); }
    static void at_exit() {
        only()->sync();
        if (!only()->typed_) warn_of_more_data(only()->in_);
    }

private:
    void print(char letter) try { out_ << letter; } catch (const Error& error) {
        fail(&error);
    }

    int underflow() try {
        std::string* const piece = cases_.next();
        if (!piece) return EOF;
        char* const bytes = &(*piece)[0];
        setg(bytes, bytes, bytes + piece->size());
        return bytes[0] & 0xff;
    } catch (const Error& error) {
        return fail(&error);
    }

    int overflow(int letter) {
        if (letter != EOF) print(char(letter));
        return 0;
    }
    std::streamsize xsputn(const char* text, std::streamsize size) {
        for (std::streamsize i = 0; i < size; ++i) print(text[i]);
        return size;
    }
    int sync() try {
        out_.flush();
        return 0;
    } catch (const Error& error) {
        return fail(&error);
    }

    // With no error, the memory has run out. It does not return.
    int fail(const Error* error) {
        sync();
        std::fflush(stdout); // what a student has printed with printf
        error ? report(*error) : report_no_memory(in_);
        _Exit(1); // exit would call at_exit, where we may be already
    }

    bool typed_;
    Output out_;
    StandardInput source_;
    Input in_;
    Cases cases_;
};

// Only these two separate the items of the clean form. A form feed, for example, is a letter.
inline std::locale with_two_blanks() {
    static std::ctype_base::mask kinds[std::ctype<char>::table_size];
    kinds[size_t(' ')] = kinds[size_t('\n')] = std::ctype_base::space;
    return std::locale(std::locale::classic(), new std::ctype<char>(kinds));
}

} // namespace detail

// Call it after sync_with_stdio, which gives the streams new buffers. A second call does nothing.
inline void check(Cases::Shape shape) {
    using detail::Check;
    if (Check::only()) return;
    Check::only() = new Check(shape);
    std::cin.rdbuf(Check::only());
    std::cin.imbue(detail::with_two_blanks());
    std::cin.tie(0); // the reader itself sends the answers before it waits
    std::cout.rdbuf(Check::only());
    std::set_new_handler(Check::out_of_memory);
    atexit(Check::at_exit);
}

} // namespace io

#endif
