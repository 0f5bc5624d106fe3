// After falling back to 0 it takes the next letter, though this one may start a match.
//
// Problem:  all-occurrences
// Verdict:  WA
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    const Sizes border = kmp::prefix_function(pattern);
    return search_with(text, border, [&](size_t matched, char next) -> size_t {
        while (pattern[matched] != next) {
            matched = matched > 0 ? border[matched - 1] : 0;
            if (matched == 0) return 0;
        }
        return matched + 1;
    });
}

int main() { all_occurrences(find_all); }
