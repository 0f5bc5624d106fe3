// The doubled ring also holds words that go round more than once, which no rotation does.
//
// Problem:  cyclic-substring
// Verdict:  WA
#include "harness.hpp"

bool on_ring(const string& ring, const string& word) {
    return kmp::find_first(ring + ring, word) != kmp::npos;
}

int main() { cyclic_substring(on_ring); }
