// Runs a solution on standard input and output. A fault gives one line and exit status 1.
//
// Define KMP_C_LIBRARY_ONLY for a judge that forbids the system's headers.
#ifndef KMP_IO_HPP
#define KMP_IO_HPP

#include "converted.hpp"
#include "reader.hpp"
#include "writer.hpp"

#include <csignal>
#include <new>

#if !defined(KMP_C_LIBRARY_ONLY) && defined(_WIN32)
#define KMP_WINDOWS
#include <fcntl.h>
#include <io.h>
#elif !defined(KMP_C_LIBRARY_ONLY) && (defined(__unix__) || defined(__APPLE__))
#define KMP_POSIX
#include <unistd.h>
#endif

namespace io {

// Sends the answers so far before each read, since a person may be waiting for them.
class StandardBytes : public Source {
public:
    explicit StandardBytes(Output& answers) : answers_(answers) {}

    size_t read(char* into, size_t room) {
        answers_.flush();
        long size = 0;
#if defined(KMP_WINDOWS)
        _setmode(0, _O_BINARY); // text mode would end the input at any Ctrl-Z
        size = _read(0, into, unsigned(room));
#elif defined(KMP_POSIX)
        do {
            size = ::read(0, into, room);
        } while (size < 0 && errno == EINTR);
#else
        // fread would wait for a full block, so this stops at a line end.
        for (int c = 0; c != '\n' && size < long(room) && (c = std::getchar()) != EOF;)
            into[size++] = char(c);
        if (std::ferror(stdin)) size = -1;
#endif
        if (size < 0) fail_with_errno("cannot read the input: ");
        return size;
    }

    void warn(const std::string& message) {
        std::fprintf(stderr, "warning: %s\n", message.c_str());
    }

private:
    Output& answers_;
};

typedef kmp_utf16::Converted<StandardBytes> StandardInput;

// Tells whether a person types the input, and makes a closed pipe or a file size limit a write
// error rather than a signal. A judge needs neither, and its sandbox may forbid the calls.
inline bool prepare_streams() {
#if defined(KMP_POSIX) && !defined(ONLINE_JUDGE)
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    return isatty(0) != 0;
#elif defined(KMP_WINDOWS)
    return _isatty(0) != 0;
#else
    return false;
#endif
}

inline void report(const Error& error) { std::fprintf(stderr, "error: %s\n", error.what()); }
inline void report_no_memory(const Input& in) {
    std::fprintf(stderr, "error: line %.0f: out of memory\n", double(in.line()));
}

// Judges' files may go on after the last case, even with bytes that are no text.
inline void warn_of_more_data(Input& in) {
    try {
        if (!in.has_word()) return;
    } catch (const Error&) {
    }
    std::fprintf(stderr, "warning: line %.0f: ignored data after the last case\n",
                 double(in.line()));
}

inline int run(void (*solve)(Input&, Output&), std::FILE* to = stdout) {
    const bool typed = prepare_streams();
    Output out(to);
    StandardInput source(out);
    Input in(source);
    try {
        try {
            solve(in, out);
        } catch (...) {
            out.flush(); // the answers already due
            throw;
        }
        out.flush();
    } catch (const Error& error) {
        report(error);
        return 1;
    } catch (const std::bad_alloc&) {
        report_no_memory(in);
        return 1;
    }
    if (!typed) warn_of_more_data(in);
    return 0;
}

} // namespace io

#endif
