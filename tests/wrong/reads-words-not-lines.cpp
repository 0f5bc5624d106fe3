// `>>` stops at a space, but here spaces are letters.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  words are read where lines must be, so a space splits them
// See:      problems/all-occurrences/README.md
#include "harness.hpp"

int main() {
    for (string text, pattern; std::cin >> text >> pattern;)
        print_starts(occurrences(text, pattern));
}
