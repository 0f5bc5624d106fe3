// Reads lines, words and numbers, a block at a time.
//
// At the end of the input next_...() returns false, while require_...() throws an io::Error that
// names the line and `what` was expected.
#ifndef KMP_INPUT_HPP
#define KMP_INPUT_HPP

#include "append.hpp"
#include "decoder.hpp"
#include "error.hpp"

namespace io {

// The most elements in a word, line or array: 100 times what the judges send.
const size_t max_length = 100000000;

// Reads the digits at `start`, with or without a sign. Returns their end, or `start` if there are
// none. A value that does not fit in 32 bits is not exact, but it still does not fit.
inline const char* parse_integer(const char* start, int64_t& value) {
    const char* const digits = start + (*start == '-' || *start == '+');
    const char* end = digits;
    int64_t magnitude = 0;
    for (; *end >= '0' && *end <= '9'; ++end)
        if (magnitude >> 32 == 0) magnitude = magnitude * 10 + (*end - '0');
    value = *start == '-' ? -magnitude : magnitude;
    return end == digits ? start : end;
}

class Input {
public:
    explicit Input(Source& source, size_t limit = max_length)
        : source_(source), decoder_(source), limit_(limit), next_(""), end_(next_), line_(1),
          item_line_(1), last_letter_(0), warned_(false) {}

    // The next line that is not empty. Its spaces are letters.
    bool next_line(std::string& line) {
        if (!next_line_quietly(line)) return false;
        warn_if_blank(line[line.size() - 1]);
        return true;
    }
    void require_line(std::string& line, const char* what) {
        if (!next_line(line)) fail_at_end(what);
    }

    // The two halves of next_line, for a caller that knows when a line's spaces are letters.
    bool next_line_quietly(std::string& line) {
        line.clear();
        if (!has_line()) return false;
        take_until("\n", line);
        return true;
    }
    void warn_if_blank(char last_of_line) {
        if (warned_ || (last_of_line != ' ' && last_of_line != '\t')) return;
        warned_ = true;
        source_.warn("line " + decimal(line_) +
                     " ends in a space or tab, which counts as a letter");
    }

    // Words lie between spaces, tabs, no-break spaces and line ends.
    bool next_word(std::string& word) {
        word.clear();
        if (!has_word()) return false;
        for (take_until(" \t\n\xc2", word); *next_ && !blank(); take_until(" \t\n\xc2", word))
            take(1, word); // a 0xC2 that starts some other character
        return true;
    }
    void require_word(std::string& word, const char* what) {
        if (!next_word(word)) fail_at_end(what);
    }

    int require_int(const char* what) { return require_number(what, -2147483647 - 1, 2147483647); }
    int require_count(const char* what) { return require_number(what, 0, 2147483647); }
    size_t require_length(const char* what) { return require_number(what, 0, int(limit_)); }

    // Refuses an end of the input after `read` of `count` numbers.
    void require_more(size_t read, size_t count) {
        if (!has_word()) fail_at_end("number " + decimal(read + 1) + " of " + decimal(count));
    }

    // Refuses the word or line just read unless it is as long as was announced.
    void check_length(const std::string& item, size_t length) const {
        if (item.size() != length)
            fail("length " + decimal(length),
                 "length " + decimal(item.size()) + ": " + quote(item));
    }

    // Refuses anything but blanks in the rest of this line.
    void require_line_end() {
        while (fill() && *next_ != '\n' && blank()) next_ += blank();
        if (*next_ && *next_ != '\n' && next_word(token_)) fail("a line end", quote(token_));
    }

    // These move to the start of the next line or word, and tell whether there is one.
    bool has_line() {
        for (; fill() && *next_ == '\n'; ++next_) ++line_;
        return starts_item();
    }
    bool has_word() {
        for (; fill() && blank(); next_ += blank()) line_ += *next_ == '\n';
        return starts_item();
    }

    // Streams the rest of a line, however long: the next letter, or false at its end.
    bool next_letter(char& letter) {
        if (!fill() || *next_ == '\n') {
            warn_if_blank(last_letter_);
            return false;
        }
        letter = last_letter_ = *next_++;
        return true;
    }

    // For parsers that work in bulk: the bytes at hand, and a step over some that end with an item.
    const char* begin() const { return next_; }
    const char* end() const { return end_; }
    void move_to(const char* next, size_t lines_passed) {
        next_ = next;
        item_line_ = line_ += lines_passed;
    }

    // The line of the item that was read last.
    uint64_t line() const { return item_line_; }
    void fail(const std::string& expected, const std::string& found) const {
        throw Error("line " + decimal(item_line_) + ": expected " + expected + ", found " + found);
    }
    void fail_at_end(const std::string& expected) const { fail(expected, "the end of the input"); }

private:
    bool fill() { return *next_ || refill(); }
    bool refill() {
        size_t size;
        next_ = decoder_.next(size);
        end_ = next_ + size;
        if (size == 0 && decoder_.fault()) {
            item_line_ = line_;
            fail("text", decoder_.fault());
        }
        return size != 0;
    }

    bool starts_item() {
        if (*next_) item_line_ = line_;
        return *next_ != 0;
    }

    // The size in bytes of the blank that comes next, or 0.
    int blank() const {
        if (*next_ == '\xc2') return next_[1] == '\xa0' ? 2 : 0;
        return *next_ == ' ' || *next_ == '\n' || *next_ == '\t';
    }

    void take(size_t size, std::string& item) {
        if (item.size() + size > limit_)
            fail("at most " + decimal(limit_) + " letters",
                 "more: " + quote(item.substr(0, 32) + std::string(next_, size)));
        kmp::append(item, next_, size);
        next_ += size;
    }
    void take_until(const char* stops, std::string& item) {
        do {
            take(std::strcspn(next_, stops), item);
        } while (!*next_ && refill());
    }

    int require_number(const char* what, int least, int most) {
        require_word(token_, what);
        int64_t value;
        if (*parse_integer(token_.c_str(), value) != '\0') fail(what, quote(token_));
        if (value < least || value > most)
            fail(what + (least < 0 ? " that fits in 32 bits" : " from 0 to " + decimal(most)),
                 quote(token_));
        return int(value);
    }

    Source& source_;
    Decoder decoder_;
    size_t limit_;
    const char *next_, *end_;
    uint64_t line_, item_line_;
    char last_letter_;
    bool warned_;
    std::string token_;
};

} // namespace io

#endif
