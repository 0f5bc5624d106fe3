// kmp::prefix_function for std::string: the same table, with few branches to mispredict.
#ifndef KMP_BORDERS_FAST_HPP
#define KMP_BORDERS_FAST_HPP

#include "bits.hpp"
#include "kmp.hpp"

#include <string>

namespace kmp {
namespace fast {

// While the longest border is short, all the borders fit in one word: bit k says that k is one.
// A letter then extends them all at once, with no fallback. Long borders are left to kmp::extend,
// whose branches are predictable there.
template <class Length> void prefix_function(const std::string& word, std::vector<Length>& border) {
#ifdef KMP_BUILTINS
    const size_t n = word.size(), worth_set_up = 256; // the set-up fills 256 words
    if (n < worth_set_up) return kmp::prefix_function(word, border);
    const char* const s = word.data();
    vectors::Mask extended_by[256] = {0}; // bit k + 1 of [c]: s[k] is c
    for (size_t k = 0; k < 63; ++k) extended_by[s[k] & 0xff] |= vectors::Mask(2) << k;

    border.resize(n);
    Length* const table = &border[0];
    table[0] = 0;
    for (size_t i = 1, matched = 0; i < n;) {
        vectors::Mask all = 1;
        for (size_t k = matched; k > 0; k = table[k - 1]) all |= vectors::Mask(1) << k;
        for (; i < n && all >> 63 == 0; ++i) {
            all = (all << 1 & extended_by[s[i] & 0xff]) | 1;
            table[i] = Length(63 ^ __builtin_clzll(all));
        }
        // Going back only below 32 leaves enough letters to pay for rebuilding `all`.
        for (matched = table[i - 1]; i < n && matched >= 32; ++i) {
            for (; i + 8 < n && std::memcmp(s + i, s + matched, 8) == 0; i += 8, matched += 8)
                for (size_t k = 0; k < 8; ++k)
                    table[i + k] = Length(Length(matched + 1) + Length(k));
            matched = kmp::extend(s, border, matched, s[i]);
            table[i] = Length(matched);
        }
    }
#else
    kmp::prefix_function(word, border);
#endif
}

} // namespace fast
} // namespace kmp

#endif
