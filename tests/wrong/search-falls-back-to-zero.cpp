// On a mismatch the search starts afresh, and loses a match that began inside the failed one.
//
// Problem:  all-occurrences
// Verdict:  WA
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    const Sizes border = kmp::prefix_function(pattern);
    return search_with(text, border, [&](size_t matched, char next) -> size_t {
        if (pattern[matched] != next) matched = 0;
        return matched + (pattern[matched] == next);
    });
}

int main() { all_occurrences(find_all); }
