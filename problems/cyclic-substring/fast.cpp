// main.cpp, tuned for FAST=1: kmp::fast searches a ring that is doubled in place.
#include "../../common/io.hpp"
#include "../../common/kmp_fast.hpp"

// Tells whether `word` lies inside some rotation of `ring`. The rotations are the pieces of
// ring + ring that are as long as the ring; a longer word would use some letter twice.
// The ring is doubled in place and then restored, since fresh memory costs more than the search.
bool lies_on_ring(std::string& ring, const std::string& word) {
    const std::size_t n = ring.size();
    if (word.size() > n) return false;
    ring.append(ring, 0, word.size()); // no word reaches further into the second copy
    const bool found = kmp::fast::find_first(ring, word) != kmp::npos;
    ring.resize(n);
    return found;
}

void solve(io::Input& in, io::Output& out) {
    std::string ring, word;
    while (in.next_word(ring)) {
        in.require_word(word, "the word to look for");
        out << (lies_on_ring(ring, word) ? "yes\n" : "no\n");
    }
}

int main() { return io::run(solve); }
