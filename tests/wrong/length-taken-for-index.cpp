// `matched` is a length, so the last letter that matched has the index matched - 1. The entry at
// `matched` belongs to a longer prefix. It can hold `matched` itself, and then the loop never ends.
//
// Problem:  all-occurrences
// Verdict:  TLE
// Mistake:  it falls back to border[k], but k is a length, so the index must be k - 1
// See:      section 3 of the lesson
#include "harness.hpp"

size_t step(const string& pattern, const Sizes& border, size_t matched, char next) {
    while (matched > 0 && pattern[matched] != next) matched = fall(matched, border[matched]);
    return matched + (pattern[matched] == next);
}

// After a whole match, the same slip reads past the table. In a global array it finds a 0 there.
size_t past_the_table(const Sizes&, size_t) { return 0; }

const Methods mistake =
    anywhere(step) + with(&Method::after_match, past_the_table, in_the_search(step));

int main() { all_occurrences(mistake); }
