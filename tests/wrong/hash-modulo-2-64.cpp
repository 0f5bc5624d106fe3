// It trusts a hash modulo 2^64, in which Thue-Morse and its complement agree for any odd base.
//
// Problem:  all-occurrences
// Verdict:  WA
// Needs:    a long input
// See:      problems/all-occurrences/README.md#pitfalls
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    const unsigned long long base = 131;
    const size_t m = pattern.size();
    unsigned long long wanted = 0, window = 0, shift = 1;
    for (const char letter : pattern) wanted = wanted * base + letter, shift *= base;
    Sizes starts;
    for (size_t i = 0; i < text.size(); ++i) {
        window = window * base + text[i] - (i >= m ? shift * text[i - m] : 0);
        if (i + 1 >= m && window == wanted) starts.push_back(i + 1 - m);
    }
    return starts;
}

const Methods mistake = with(&Method::find_all, find_all);

int main() { all_occurrences(mistake); }
