// Two cheap ways to rule out window starts, for engine.hpp. Neither ever rules out a match.
#ifndef KMP_FILTERS_HPP
#define KMP_FILTERS_HPP

#include "vectors.hpp"

#include <algorithm>
#include <string>
#if __cplusplus >= 201703L
#include <string_view>
#endif

namespace kmp {
namespace filters {

using namespace vectors;

// A text or a pattern.
struct Bytes {
    const char* data;
    size_t size;
    Bytes(const char* start, size_t count) : data(start), size(count) {}
    Bytes(const std::string& s) : data(s.data()), size(s.size()) {}
    explicit Bytes(const char* s) : data(s), size(std::strlen(s)) {}
#if __cplusplus >= 201703L
    explicit Bytes(std::string_view s) : data(s.data()), size(s.size()) {}
#endif
};

// Starts sifted in one go. Their vectors share the cost of fetching a probe and of one branch.
const size_t stride = 4 * width;

// Below this many starts, a filter's set-up would cost more than it saves.
const size_t worth_set_up = 1 << 14;

// The candidates among 64 starts: bit i stands for the start at + i.
struct Group {
    size_t at;
    Mask mask;
};

// Takes the first candidate, and moves on if it was the group's last.
inline size_t pop(Group*& group) {
    const size_t start = group->at + lowest(group->mask);
    group->mask &= group->mask - 1;
    group += group->mask == 0;
    return start;
}

// A few positions of the pattern. A start is a candidate if the text agrees at all of them.
class Probes {
public:
    // Counts the letters in 32 short stretches from all over the text. The first probe is the
    // rarest of the pattern's last 64 letters.
    Probes(Bytes text, Bytes pattern)
        : pattern_(pattern), count_(1), added_(0), misses_(0), since_(0) {
        std::memset(seen_, 0, sizeof seen_);
        offset_[0] = pattern.size - 1;
        if (text.size - pattern.size >= worth_set_up) {
            for (size_t i = 0; i < 1024; ++i)
                ++seen_[text.data[text.size / 32 * (i / 32) + i % 32] & 0xff];
            offset_[0] = rarest(pattern.size - std::min(pattern.size, width), 0);
        }
        letter_[0] = pattern.data[offset_[0]];
    }

    size_t count() const { return count_; }
    size_t first() const { return offset_[0]; }

    // Sifts the starts in some strides from `at`. Stores the groups that have
    // candidates, and returns the end of those. Ordinary text needs two or three probes, and a loop
    // that knows their number keeps all their letters in registers.
    template <class Vectors>
    KMP_INLINE Group* sift(const char* text, size_t at, Group* to, size_t strides = 1) const {
        const size_t end = at + strides * stride;
        if (count_ == 1) return sift_by<Vectors>(1, text, at, end, to);
        if (count_ == 2) return sift_by<Vectors>(2, text, at, end, to);
        if (count_ == 3) return sift_by<Vectors>(3, text, at, end, to);
        // count_ never exceeds `most`, but g++ cannot see that, and would warn.
        return sift_by<Vectors>(std::min<size_t>(count_, most), text, at, end, to);
    }

    // Learns from the window at `start`, which failed at `offset`. If failures come often, a rare
    // letter that it lacks becomes a probe, in place of the oldest when all slots are taken. Tells
    // whether there are now more probes.
    bool learn(const char* text, size_t start, size_t offset) {
        misses_ += 1 + offset / break_even; // a failure far into the pattern cost more
        if (misses_ < sample + (start - since_) / break_even) return false;
        misses_ = 0;
        since_ = start;
        offset = rarest(offset, text + start);
        if (std::count(offset_, offset_ + count_, offset) != 0) return false;
        const size_t slot = 1 + added_++ % (most - 1);
        offset_[slot] = offset;
        letter_[slot] = pattern_.data[offset];
        if (count_ == most) return false;
        ++count_;
        return true;
    }

private:
    enum {
        most = 16,        // on two letters, 16 probes pass one start in 65,536
        sample = 8,       // failures to spare, so that one short burst adds no probe
        break_even = 2048 // a false candidate costs about as much as one probe over this many bytes
    };

    // The probes' results meet in vector registers, and become masks only in a stride with a hit.
    template <class Vectors>
    KMP_INLINE Group* sift_by(size_t probes, const char* text, size_t at, size_t end,
                              Group* to) const {
        typedef typename Vectors::Hits Hits;
        const size_t lanes = Vectors::lanes, vectors = stride / lanes;
        for (; at < end; at += stride) {
            Hits hits[vectors], any = Hits();
            KMP_UNROLLED
            for (size_t v = 0; v < vectors; ++v) hits[v] = ~Hits();
            KMP_UNROLLED
            for (size_t i = 0; i < probes; ++i) {
                KMP_UNROLLED
                for (size_t v = 0; v < vectors; ++v)
                    Vectors::narrow(hits[v], text + at + offset_[i] + v * lanes, letter_[i]);
            }
            KMP_UNROLLED
            for (size_t v = 0; v < vectors; ++v) any |= hits[v];
            if (Vectors::mask(any) == 0) continue;

            // Which groups have a hit is unpredictable, so no branch depends on it.
            KMP_UNROLLED
            for (size_t first = 0; first < stride; first += width) {
                Mask mask = 0;
                KMP_UNROLLED
                for (size_t i = 0; i < width; i += lanes)
                    mask |= Vectors::mask(hits[(first + i) / lanes]) << i;
                to->at = at + first;
                to->mask = mask;
                to += mask != 0;
            }
        }
        return to;
    }

    // The position of the rarest letter among 64 from `from`, which keeps the cost fixed. Given a
    // window, it passes over the positions where that agrees.
    size_t rarest(size_t from, const char* window) const {
        const char* const p = pattern_.data;
        size_t best = from;
        for (size_t i = from; i < std::min(from + width, pattern_.size); ++i)
            if (seen_[p[i] & 0xff] < seen_[p[best] & 0xff] && !(window && window[i] == p[i]))
                best = i;
        return best;
    }

    Bytes pattern_;
    unsigned short seen_[256];
    size_t count_, added_, misses_, since_, offset_[most];
    char letter_[most];
};

// The 16-byte pieces that begin in a long pattern's first `span` positions. Each of `span`
// neighbouring windows holds the same piece of text at one of those positions, so if the pattern
// has no such piece, one look rules them all out.
class Pieces {
public:
    Pieces(Bytes pattern, size_t starts) : span_(0) {
        if (pattern.size < shortest_span + piece - 1 || starts < worth_set_up) return;
        span_ = std::min(pattern.size - piece + 1, size_t(longest_span));
        std::memset(present_, 0, sizeof present_);
        for (size_t i = 0; i < span_; ++i) {
            const size_t bit = hash(pattern.data + i);
            present_[bit / 64] |= uint64_t(1) << bit % 64;
        }
    }

    // Moves `start` past windows that cannot match, though it may end up beyond `starts`.
    size_t skip(const char* text, size_t start, size_t starts) const {
        for (; span_ != 0 && start < starts; start += span_) {
            const size_t bit = hash(text + start + span_ - 1);
            if (present_[bit / 64] >> bit % 64 & 1) break;
        }
        return start;
    }

private:
    static const size_t piece = 16;         // rare even on two letters
    static const size_t shortest_span = 48; // below it, three probes are quicker than a look
    static const size_t longest_span = 512; // sets under 1% of the bits, and is quick to build

    // The top 16 bits of a product with 2^64 / golden ratio, which depend on every byte.
    static size_t hash(const char* bytes) {
        const uint64_t golden = uint64_t(0x9e3779b9) << 32 | 0x7f4a7c15;
        return (load(bytes) * golden + load(bytes + 8)) * golden >> 48;
    }

    size_t span_;
    uint64_t present_[(1 << 16) / 64];
};

} // namespace filters
} // namespace kmp

#endif
