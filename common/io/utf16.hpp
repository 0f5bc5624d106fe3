// UTF-16, as PowerShell and Notepad may save it, to UTF-8. No paste has this file, because not
// every judge has iconv. make puts it in front of the programs that it builds; see run.hpp.
#ifndef KMP_UTF16_HPP
#define KMP_UTF16_HPP

#include <iconv.h>
#include <string>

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

// An io::Source that gives UTF-8. It reads UTF-16 to its end first, and passes all else through.
template <class Source> class Converted : public Source {
public:
    template <class Argument>
    explicit Converted(Argument& argument)
        : Source(argument), started_(false), converted_(false), given_(0) {}

    std::size_t read(char* into, std::size_t room) {
        if (!started_) {
            started_ = true;
            std::size_t size = Source::read(into, room);
            if (size == 0 || (into[0] & 0xff) < 0xfe) return size; // no mark starts so
            for (; size > 0; size = Source::read(into, room)) text_.append(into, size);
            text_ = to_utf8(text_), converted_ = true;
        }
        if (!converted_) return Source::read(into, room);
        const std::size_t size = text_.copy(into, room, given_);
        given_ += size;
        return size;
    }

private:
    bool started_, converted_;
    std::string text_;
    std::size_t given_;
};

} // namespace kmp_utf16

#endif
