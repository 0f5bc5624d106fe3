// What a shape is written with. It reads the items of one case with the checked reader, and keeps
// them in a clean form: a line for each item, in UTF-8, with numbers in plain digits.
#ifndef KMP_CASES_HPP
#define KMP_CASES_HPP

#include "reader.hpp"

#include <deque>

namespace io {

class Cases {
public:
    typedef void (*Shape)(Cases&);

    Cases(Input& in, Shape shape)
        : in_(in), shape_(shape), frame_(one_case), mark_(""), left_(0), read_(0), given_(0),
          in_long_line_(false), ended_(false) {}

    // A shape starts with one of these, unless the input has only one case. A `mark` in the place
    // of the first item ends the input, but it may be missing.
    void repeat_until_the_end() { frame_ = until_the_end; }
    void repeat_until(const char* mark) { frame_ = until_the_end, mark_ = mark; }
    void repeat_as_counted() {
        if (frame_ != counted) left_ = count("cases", "the number of cases");
        frame_ = counted;
        if (left_-- == 0) throw NoMoreCases();
    }

    // The items. The first argument is the statement's name for the item, which make start gives
    // to its variable. `what` is for the message at a fault.
    const std::string& word(const char*, const char* what) {
        in_.require_word(start(&Input::has_word), what);
        return finish();
    }
    const std::string& line(const char*, const char* what) {
        in_.require_line(start(&Input::has_line), what);
        return finish();
    }
    int count(const char*, const char* what) { return number(&Input::require_count, what); }
    size_t length(const char*, const char* what) { return number(&Input::require_length, what); }
    void integers(const char*, size_t size) {
        start(&Input::has_word);
        for (size_t i = 0; i < size; ++i) {
            in_.require_more(i, size);
            append(in_.require_int("an integer"));
        }
    }
    void counts(const char*, size_t size, const char* what) {
        start(&Input::has_word);
        for (size_t i = 0; i < size; ++i) append(in_.require_count(what));
    }
    // A last line that has no bound. It goes on in pieces, so it is never held whole.
    void long_line(const char*, const char* what) {
        if (!in_.has_line()) in_.fail_at_end(what);
        in_long_line_ = true;
    }

    // For a shape's own conditions.
    Input& reader() { return in_; }

    // The next piece of the clean form, or null at the end. A case is read whole before its first
    // piece is given. A fault throws an io::Error.
    std::string* next() {
        if (given_ == read_ && in_long_line_) return piece_of_long_line();
        if (given_ == read_ && !ended_) read_case();
        return given_ == read_ ? 0 : &(items_[given_++] += '\n');
    }

private:
    struct NoMoreCases {};

    void read_case() {
        read_ = given_ = 0;
        try {
            shape_(*this);
            ended_ = frame_ == one_case;
        } catch (const NoMoreCases&) {
            ended_ = true;
        }
    }

    std::string& start(bool (Input::*has_item)()) {
        if (frame_ == until_the_end && read_ == 0 && !(in_.*has_item)()) throw NoMoreCases();
        if (read_ == items_.size()) items_.push_back("");
        return items_[read_++].erase();
    }
    const std::string& finish() const {
        if (read_ == 1 && items_[0] == mark_) throw NoMoreCases();
        return items_[read_ - 1];
    }

    template <class Number> Number number(Number (Input::*read)(const char*), const char* what) {
        start(&Input::has_word);
        const Number value = (in_.*read)(what);
        append(int(value));
        finish();
        return value;
    }
    // A long array takes many lines. One line would need twice its memory each time that it grows.
    void append(int value) {
        const size_t longest_line = 40000;
        if (items_[read_ - 1].size() > longest_line) start(&Input::has_word);
        std::string& item = items_[read_ - 1];
        char text[12], *const end = text + sizeof text, *from = end;
        for (unsigned rest = value < 0 ? 0u - value : value; rest > 0 || from == end; rest /= 10)
            *--from = char('0' + rest % 10);
        if (value < 0) *--from = '-';
        if (!item.empty()) *--from = ' ';
        item.append(from, end - from);
    }

    // It ends with the bytes at hand, so that no answer waits for more input.
    std::string* piece_of_long_line() {
        piece_.clear();
        do {
            char letter = '\n';
            in_long_line_ = in_.next_letter(letter);
            piece_ += letter;
        } while (in_long_line_ && in_.begin() != in_.end());
        return &piece_;
    }

    Input& in_;
    Shape shape_;
    enum { one_case, until_the_end, counted } frame_;
    const char* mark_;
    int left_;                      // of the counted cases
    std::deque<std::string> items_; // kept between cases, to reuse their memory
    size_t read_, given_;           // items of this case
    std::string piece_;
    bool in_long_line_, ended_;
};

} // namespace io

#endif
