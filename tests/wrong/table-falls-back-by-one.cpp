// One letter less need not be a border, so the table records borders that do not exist.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  the table falls back by one letter where it must go to a border
// See:      section 5 of the lesson
#include "harness.hpp"

size_t step(const string& pattern, const Sizes&, size_t matched, char next) {
    while (matched > 0 && pattern[matched] != next) --matched;
    return matched + (pattern[matched] == next);
}

const Methods mistake = in_the_table(step);

int main() { all_occurrences(mistake); }
