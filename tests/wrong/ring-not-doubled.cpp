// It searches one rotation only, and misses a word that runs over the seam.
//
// Problem:  cyclic-substring
// Verdict:  WA
#include "harness.hpp"

bool on_ring(const string& ring, const string& word) {
    return kmp::find_first(ring, word) != kmp::npos;
}

int main() { cyclic_substring(on_ring); }
