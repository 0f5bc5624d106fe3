// The search behind kmp::fast, in O(n + m). README.md says why it is right and linear.
//
// Most starts are ruled out by filters.hpp, and the rest are compared 64 bytes at a time.
#ifndef KMP_ENGINE_HPP
#define KMP_ENGINE_HPP

#include "../kmp.hpp"
#include "filters.hpp"

namespace kmp {
namespace fast {
namespace detail {

using namespace filters;

// The first index from `from` at which a and b differ, or `size`. They agree before `from`, so the
// last vector can step back rather than load past the end.
template <class Vectors>
KMP_INLINE size_t agree(const char* a, const char* b, size_t from, size_t size) {
    if (size < width) {
        while (from < size && a[from] == b[from]) ++from;
        return from;
    }
    for (; from < size - width; from += width)
        if (const Mask differ = ~Vectors::equal(a + from, b + from)) return from + lowest(differ);
    const Mask differ = ~Vectors::equal(a + size - width, b + size - width);
    return differ ? size - width + lowest(differ) : size;
}

// One search, for 0 < m <= n. Matches go to sink.take(first, count, step), which returns false to
// stop it.
template <class Vectors, class Sink> class Search {
public:
    Search(Bytes text, Bytes pattern, Sink& sink)
        : text_(text.data), pattern_(pattern.data), n_(text.size), m_(pattern.size),
          starts_(n_ - m_ + 1), sink_(sink), probes_(text, pattern), pieces_(pattern, starts_),
          open_(0), last_match_(npos), next_run_(0), alive_(0), reach_(0), reread_(0) {
        std::memset(padded_, 0, width);
        std::memcpy(padded_, pattern_, std::min(m_, width));
    }

    KMP_INLINE void run() {
        if (starts_ >= stride) {
            while (open_ < starts_) settle_batch();
        } else { // too few starts for a stride
            for (size_t start = 0; start < starts_; ++start)
                if (text_[start + m_ - 1] == pattern_[m_ - 1]) examine(start);
        }
    }

private:
    // Strides sifted before their candidates are examined. One loop over many candidates is
    // mispredicted far less than a loop per stride, and 4 KB of text is still in the nearest cache.
    static const size_t batch = 16;

    KMP_INLINE void settle_batch() {
        size_t at = pieces_.skip(text_, open_, starts_);
        const size_t wanted = at == open_ ? batch : 1; // where skipping works, return to it
        // Step back to put the first probe's loads on cache lines, and to stay inside the text.
        const size_t skew = (reinterpret_cast<size_t>(text_) + at + probes_.first()) % width;
        at = std::min(at - std::min(at, skew), starts_ - stride);

        const size_t strides = std::min(wanted, (starts_ - at) / stride);
        Group groups[batch * stride / width];
        Group* const end = probes_.template sift<Vectors>(text_, at, groups, strides);
        at += strides * stride;

        // Once every position is a probe, candidates are matches. A full group is left to
        // examine(), which will see that it is a run.
        Group* group = groups;
        if (probes_.count() == m_ && group != end && ~group->mask) {
            while (group != end) {
                const size_t start = pop(group);
                if (start < open_ || sink_.take(start, 1, 1)) continue;
                at = starts_;
                break;
            }
            last_match_ = npos;
        } else {
            while (group != end)
                if (examine(pop(group))) return;
        }
        open_ = std::max(open_, at);
    }

    // Settles one start. Tells whether a new probe or a long jump has made the batch stale.
    KMP_INLINE bool examine(size_t start) {
        if (start < open_) return false;
        open_ = start + 1;
        const size_t matched = m_ > width ? match_long(start) : match_short(start);
        if (matched >= m_)
            report(start);
        else if (probes_.learn(text_, start, matched))
            return true;
        return open_ > start + stride;
    }

    // A pattern that fits one vector costs one compare, so it is linear without any table.
    // A match gives m or more, since the padding may agree too.
    KMP_INLINE size_t match_short(size_t start) const {
        return agree<Vectors>(text_ + start, padded_, 0, n_ - start >= width ? width : m_);
    }

    // Returns m for a match, or else a position in the pattern to blame. Comparing from scratch
    // reads text again, which is quadratic at worst. So once that has cost as much as the border
    // table would, the table is built, and from then on each compare resumes at `reach_`.
    KMP_INLINE size_t match_long(size_t start) {
        size_t known = 0;
        if (start < reach_ && !border_.empty()) {
            // Invariant: text[alive_, reach_) is a prefix of the pattern. As in kmp::extend, the
            // only later starts with that property are those of its borders.
            while (alive_ < start) alive_ = reach_ - border_[reach_ - alive_ - 1];
            if (alive_ > start) return blame(start);
            known = reach_ - start;
        }
        const size_t matched = agree<Vectors>(text_ + start, pattern_, known, m_);
        if (start < reach_ && border_.empty()) {
            reread_ += std::min(matched, reach_ - start);
            // A table entry takes about as long as comparing one vector.
            if (reread_ / width > m_) border_ = kmp::prefix_function(std::string(pattern_, m_));
        }
        size_t alive = start, end = start + matched;
        if (matched < m_ && !border_.empty()) {
            // A step of KMP on the letter that differed settles all the starts that it kills.
            const size_t border = kmp::extend(pattern_, border_, matched, text_[end]);
            ++end;
            open_ = alive = end - border;
        }
        if (end >= reach_) {
            alive_ = alive;
            reach_ = end;
        }
        return matched;
    }

    // The borders show that `start` fails but not where. One vector's worth of looking may tell.
    KMP_INLINE size_t blame(size_t start) const {
        return agree<Vectors>(text_ + start, pattern_, 0, width);
    }

    // Two successive matches that overlap or touch make the text periodic. Matches then recur at
    // that step, and only there, for as long as the text equals itself one step back.
    KMP_INLINE void report(size_t start) {
        size_t count = 1, step = 1;
        if (start >= next_run_ && last_match_ != npos && start - last_match_ <= m_) {
            step = start - last_match_;
            const char* const end = text_ + start + m_;
            count += agree<Vectors>(end, end - step, 0, n_ - start - m_) / step;
            // Short runs do not repay the look, so after one, a few strides go without.
            if (count * step < width) next_run_ = start + 4 * stride;
        }
        last_match_ = start + (count - 1) * step;
        open_ = sink_.take(start, count, step) ? last_match_ + 1 : starts_;
    }

    const char* const text_;
    const char* const pattern_;
    const size_t n_, m_, starts_;
    Sink& sink_;
    Probes probes_;
    const Pieces pieces_;
    size_t open_;                  // every start before it is settled
    size_t last_match_, next_run_; // no run is looked for before next_run_
    size_t alive_, reach_; // the earliest start that may still match, and how far it is known to
    uint64_t reread_;      // bytes compared a second time
    std::vector<size_t> border_; // empty until it pays
    char padded_[width];
};

template <class Vectors, class Sink>
KMP_INLINE void search_with(Bytes text, Bytes pattern, Sink& sink) {
    if (pattern.size == 0)
        sink.take(0, text.size + 1, 1);
    else if (pattern.size <= text.size)
        Search<Vectors, Sink>(text, pattern, sink).run();
}

#ifdef KMP_AVX
template <class Sink> KMP_AVX2 void search_avx2(Bytes text, Bytes pattern, Sink& sink) {
    detail::search_with<Avx2>(text, pattern, sink);
}
template <class Sink> KMP_AVX512 void search_avx512(Bytes text, Bytes pattern, Sink& sink) {
    detail::search_with<Avx512>(text, pattern, sink);
}
#endif

template <class Sink> void search(Bytes text, Bytes pattern, Sink& sink) {
#ifdef KMP_AVX
    if (Avx512::usable()) return detail::search_avx512(text, pattern, sink);
    if (Avx2::usable()) return detail::search_avx2(text, pattern, sink);
#endif
    detail::search_with<Baseline>(text, pattern, sink);
}

} // namespace detail
} // namespace fast
} // namespace kmp

#endif
