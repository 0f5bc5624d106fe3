// The doubled ring also holds words that go round more than once, which no rotation does.
//
// Problem:  cyclic-substring
// Verdict:  WA
// Mistake:  the doubled ring is searched without a check of the lengths
// See:      problems/cyclic-substring/README.md
#include "harness.hpp"

bool on_ring(const string& ring, const string& word) {
    return !occurrences(ring + ring, word).empty();
}

const Methods mistake =
    with(&Method::search_ring, on_ring, with(&Method::search_rotations, on_ring));

int main() { cyclic_substring(mistake); }
