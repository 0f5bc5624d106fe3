// UTF-16, as PowerShell and Notepad may save it, to UTF-8. No paste has this file, because not
// every judge has iconv. make adds it to the programs that it builds.
#ifndef KMP_UTF16_HPP
#define KMP_UTF16_HPP

#include "converted.hpp"

#include <iconv.h>

namespace kmp_utf16 {

inline bool has_mark(const std::string& bytes) {
    return bytes.compare(0, 2, "\xff\xfe") == 0 || bytes.compare(0, 2, "\xfe\xff") == 0;
}

// Bytes without the mark stay as they are. At a damaged place the text ends, with a NUL.
inline std::string to_utf8(std::string bytes) {
    if (!has_mark(bytes)) return bytes;
    std::string text(bytes.size() / 2 * 3, '\0'); // two bytes become three at most
    char *from = &bytes[0], *to = &text[0];
    std::size_t left = bytes.size(), room = text.size();
    const iconv_t converter = iconv_open("UTF-8", "UTF-16");
    if (converter != iconv_t(-1)) { // NOLINT(performance-no-int-to-ptr): POSIX says so
        iconv(converter, &from, &left, &to, &room);
        iconv_close(converter);
    }
    text.resize(text.size() - room);
    const bool is_whole = left == 0 || (left == 1 && *from == '\x1a'); // a closing Ctrl-Z
    return is_whole ? text : text + '\0';
}

// From before main, io::run and io::check use it.
const bool is_in_use = (conversion() = to_utf8) != 0;

} // namespace kmp_utf16

#endif
