// Turns bytes into blocks whose lines end in '\n', with no UTF-8 byte-order mark in front.
#ifndef KMP_DECODER_HPP
#define KMP_DECODER_HPP

#include <cstring>
#include <string>

namespace io {

using std::size_t;

struct Source {
    virtual ~Source() {}
    // Stores up to `room` bytes, waiting only for the first. Returns 0 at the end.
    virtual size_t read(char* into, size_t room) = 0;
    // Hears of input that is valid, but perhaps not what was meant.
    virtual void warn(const std::string&) {}
};

class Decoder {
public:
    // Large enough to hide the cost of a system call, and small enough to stay in the cache.
    enum { read_size = 1 << 16 };

    explicit Decoder(Source& source)
        : source_(source), started_(false), ended_(false), after_cr_(false), fault_(0) {}

    // Sets `size` and returns the next block, which is empty at the end or at a fault. A block has
    // a NUL after it and none inside, and never ends within a no-break space.
    const char* next(size_t& size) {
        for (size = 0; size == 0 && !ended_;) {
            char* const fresh = block_ + held_.copy(block_, held_.size());
            size = held_.size() + unify_line_ends(fresh, started_ ? read(fresh) : start(fresh));
            block_[size] = 0;
            // What these last bytes mean depends on what follows, so they wait for the next read.
            // A Ctrl-Z that nothing follows closes the file, and is never handed on.
            size_t hold = ends_with(size, "\x1a\n") ? 2 : ends_with(size, "\x1a");
            if (!ended_ && ends_with(size, "\xc2")) hold = 1;
            if (fault_) hold = 0;
            size -= hold;
            held_.assign(block_ + size, hold);
        }
        block_[size] = 0;
        return block_;
    }

    // Why the input stopped early, or null.
    const char* fault() const { return fault_; }

private:
    bool ends_with(size_t size, const char* tail) const {
        const size_t length = std::strlen(tail);
        return size >= length && std::strcmp(block_ + size - length, tail) == 0;
    }

    size_t read(char* into) {
        const size_t size = source_.read(into, read_size);
        ended_ = size == 0;
        return size;
    }

    // The first read, which looks for a byte-order mark. Every mark starts with a byte from 0xEF
    // up.
    size_t start(char* bytes) {
        started_ = true;
        size_t size = read(bytes);
        while (!ended_ && size < 3 && (bytes[0] & 0xff) >= 0xef) size += read(bytes + size);
        const std::string head(bytes, size < 3 ? size : 3);
        if (head.find("\xff\xfe") == 0 || head.find("\xfe\xff") == 0) {
            stop("UTF-16. Save the input as UTF-8");
            return 0;
        }
        const size_t mark = head == "\xef\xbb\xbf" ? 3 : 0;
        std::memmove(bytes, bytes + mark, size - mark);
        return size - mark;
    }

    void stop(const char* fault) { ended_ = true, fault_ = fault; }

    // Turns CRLF and CR into LF, in place. A CR counts at once, so that no answer waits for its LF.
    size_t unify_line_ends(char* bytes, size_t size) {
        bytes[size] = 0;
        char *from = bytes, *to = bytes, *const end = bytes + std::strlen(bytes);
        if (end != bytes + size)
            stop("a NUL byte (UTF-16 without its mark, or damaged? Save it as UTF-8)");
        for (; from < end; ++from) {
            if (after_cr_ && *from == '\n') ++from;
            const char* const cr = std::strchr(from, '\r');
            const size_t plain = (cr ? cr : end) - from;
            if (to != from) std::memmove(to, from, plain);
            from += plain;
            to += plain;
            after_cr_ = cr != 0;
            if (cr) *to++ = '\n';
        }
        return to - bytes;
    }

    Source& source_;
    bool started_, ended_, after_cr_;
    const char* fault_;
    std::string held_;
    char block_[read_size + 3]; // with two bytes from an earlier read, and the NUL
};

} // namespace io

#endif
