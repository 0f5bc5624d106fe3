// Compares a pattern with one window after another, quickly and without a table.
//
// In a repetitive text a window tends to fail where an earlier one did: at the same offset in the
// pattern, or at the same place in the text. Those are tried first. A text can defeat that and
// make the work quadratic, so once the scanner is tired(), its user must go over to kmp.hpp.
#ifndef KMP_SCANNER_HPP
#define KMP_SCANNER_HPP

#include "bits.hpp"

namespace kmp {
namespace fast {

// Starts, offsets and sizes count bytes. Windows come in rising order.
class Scanner {
public:
    static const size_t word = 8;      // bytes compared at once
    static const size_t patience = 32; // bytes compared in the time that KMP takes for one element

    Scanner(const char* text, const char* pattern, size_t elements_of_text)
        : text_(text), pattern_(pattern), latest_(), costly_(), compared_(0),
          budget_(uint64_t(elements_of_text) * patience) {}

    // The first of start, start + step, ... that may match, or one beyond `last`. The windows must
    // be a word long or more, and hold every offset at which agree() has stopped.
    size_t skip(size_t start, size_t last, size_t step) const {
        while (start <= last && !(passes(start, latest_) && passes(start, costly_))) start += step;
        return start;
    }

    // The first offset at which the window at `start` differs from the pattern, or `size`.
    size_t agree(size_t start, size_t size) {
        const char* const window = text_ + start;
        size_t at = 0;
        while (at + word <= size && vectors::load(window + at) == vectors::load(pattern_ + at))
            at += word;
        while (at < size && window[at] == pattern_[at]) ++at;
        latest_.offset = at < word ? 0 : at + 1 - word; // the word that ends with the difference
        latest_.place = start + at;
        if (at > patience) costly_ = latest_; // kept apart, lest a cheap failure wipe it out
        compared_ += at;
        return at;
    }

    bool tired() const { return compared_ > budget_; }

private:
    struct Failure {
        size_t offset, place;
    };

    bool passes(size_t start, const Failure& at) const {
        return vectors::load(text_ + at.offset + start) == vectors::load(pattern_ + at.offset) &&
               (at.place < start || text_[at.place] == pattern_[at.place - start]);
    }

    const char *text_, *pattern_;
    Failure latest_, costly_;
    uint64_t compared_, budget_;
};

} // namespace fast
} // namespace kmp

#endif
