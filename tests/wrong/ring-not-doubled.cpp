// It searches one rotation only, and misses a word that runs over the seam.
//
// Problem:  cyclic-substring
// Verdict:  WA
// Mistake:  the ring is searched only as it is written
// See:      problems/cyclic-substring/README.md
#include "harness.hpp"

bool on_ring(const string& ring, const string& word) { return !occurrences(ring, word).empty(); }

const Methods mistake = with(&Method::search_ring, on_ring);

int main() { cyclic_substring(mistake); }
