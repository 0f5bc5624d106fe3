// `matched` is a global that nothing resets, so a case starts where the last one stopped.
//
// Problem:  integer-subarray
// Verdict:  WA
// Mistake:  `matched` is kept from the case before
// See:      problems/integer-subarray/README.md
#include "harness.hpp"

size_t matched = 0;

long position(const Ints& text, const Ints& pattern) {
    const Sizes border = longest_borders(pattern);
    matched = std::min(matched, pattern.size());
    for (size_t i = 0; i < text.size(); ++i) {
        if (matched == pattern.size()) matched = border.back();
        while (matched > 0 && pattern[matched] != text[i]) matched = border[matched - 1];
        if (pattern[matched] == text[i]) ++matched;
        if (matched == pattern.size()) return static_cast<long>(i + 2 - matched);
    }
    return -1;
}

int main() { integer_subarray(position); }
