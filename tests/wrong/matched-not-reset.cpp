// The table and the search share one variable, so the search starts with a part already matched.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  `matched` is not set back to 0 between the table and the search
// See:      section 7 of the lesson
#include "harness.hpp"

size_t first_matched(const Sizes& border) { return border.back(); }

const Methods mistake = with(&Method::first_matched, first_matched);

int main() { all_occurrences(mistake); }
