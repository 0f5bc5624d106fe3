// Reads an array of integers, most of them 64 bytes at a time.
//
// Whatever is unusual (a '+', nine digits, a tab, a fault, a block's end) is left to Input, which
// alone decides what is valid.
#ifndef KMP_INTEGERS_HPP
#define KMP_INTEGERS_HPP

#include "input.hpp"
#include "vectors.hpp"

#include <vector>

namespace io {
namespace detail {

// Parses an optional '-' and one to eight digits, without a branch that depends on which.
inline bool parse_plain(const char* token, size_t size, int& value) {
    using kmp::vectors::each_byte;
    const int negative = *token == '-';
    size -= negative;
    if (size - 1 >= 8) return false;
    // The shift drops what follows the token and brings in leading zeros.
    uint64_t digits = (kmp::vectors::load(token + negative) ^ each_byte * '0') << (64 - 8 * size);
    if ((digits | (digits + each_byte * 6)) & each_byte * 0xf0) return false; // a byte above 9
    // Each product joins neighbours: 8 digits make 4 pairs, then 2 fours, then the number.
    digits = (digits * (10 << 8 | 1)) >> 8 & ~uint64_t(0) / 0x101;
    digits = (digits * (100 << 16 | 1)) >> 16 & ~uint64_t(0) / 0x10001;
    digits = (digits * (uint64_t(10000) << 32 | 1)) >> 32;
    value = (int(digits) ^ -negative) + negative;
    return true;
}

// Parses up to `wanted` plain integers from the bytes at hand, and returns how many. Finding all
// the gaps of a window first lets the processor work on several of its numbers at once.
inline size_t take_plain(Input& in, int* values, size_t wanted) {
    using namespace kmp::vectors;
    const char* window = in.begin();
    size_t count = 0, lines = 0;
    while (in.end() - window >= std::ptrdiff_t(width + 8)) { // parse_plain loads 8 bytes
        const Mask line_ends = Baseline::equal(window, '\n');
        const Mask gaps = Baseline::equal(window, ' ') | line_ends, after_gap = gaps << 1 | 1;
        Mask starts = ~gaps & after_gap, ends = gaps & ~after_gap;
        size_t used = 0;
        for (; ends && count < wanted; starts &= starts - 1, ends &= ends - 1) {
            const size_t start = lowest(starts), end = lowest(ends);
            if (!parse_plain(window + start, end - start, values[count])) break;
            ++count;
            used = end;
        }
        for (Mask passed = line_ends & ((Mask(1) << used) - 1); passed; passed &= passed - 1)
            ++lines;
        window += used;
        if (ends || used == 0) break;
    }
    in.move_to(window, lines);
    return count;
}

} // namespace detail

// Replaces `values` with the next `count` integers. Memory grows only as they arrive.
inline void require_integers(Input& in, size_t count, std::vector<int>& values) {
    const size_t batch_size = 1024; // stays in the first-level cache
    int batch[batch_size];
    values.clear();
    while (values.size() < count) {
        if (!in.has_word())
            in.fail_at_end("number " + decimal(values.size() + 1) + " of " + decimal(count));
        const size_t left = count - values.size();
        size_t taken = detail::take_plain(in, batch, left < batch_size ? left : batch_size);
        if (taken == 0) batch[taken++] = in.require_int("an integer");
        io::append(values, batch, taken);
    }
}

} // namespace io

#endif
