// Where utf16.hpp joins the reading of standard input. Without that header, nothing is converted.
#ifndef KMP_CONVERTED_HPP
#define KMP_CONVERTED_HPP

#include <string>

namespace kmp_utf16 {

typedef std::string (*Conversion)(std::string bytes);

inline Conversion& conversion() {
    static Conversion chosen = 0;
    return chosen;
}

// An io::Source that gives UTF-8. It reads UTF-16 to its end first, and passes all else through.
template <class Source> class Converted : public Source {
public:
    template <class Argument>
    explicit Converted(Argument& argument)
        : Source(argument), started_(false), converted_(false), given_(0) {}

    std::size_t read(char* into, std::size_t room) {
        if (!started_ && conversion()) {
            started_ = true;
            std::size_t size = Source::read(into, room);
            if (size == 0 || (into[0] & 0xff) < 0xfe) return size; // no mark starts so
            for (; size > 0; size = Source::read(into, room)) text_.append(into, size);
            text_ = conversion()(text_), converted_ = true;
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
