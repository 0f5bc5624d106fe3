// It counts every match, but here a letter may belong to one copy only.
//
// Problem:  hdu-2087
// Verdict:  WA
// Mistake:  matches that overlap are counted, but here they may not share a letter
// See:      problems/all-occurrences/README.md#hdu-2087-matches-that-may-not-overlap
#include "harness.hpp"

string answer(const Case& c) { return as_line(occurrences(c.text, c.pattern).size()); }

const Methods mistake = with(&Method::answer, answer);

int main() {
    for (Case c; std::cin >> c.text && c.text != "#" && std::cin >> c.pattern;)
        std::cout << answer(c);
}
