// An `if` stands where the search needs a `while`, so it can keep a border that has failed too.
//
// Problem:  all-occurrences
// Verdict:  WA
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    const Sizes border = kmp::prefix_function(pattern);
    return search_with(text, border, [&](size_t matched, char next) -> size_t {
        if (matched > 0 && pattern[matched] != next) matched = border[matched - 1];
        return matched + (pattern[matched] == next);
    });
}

int main() { all_occurrences(find_all); }
