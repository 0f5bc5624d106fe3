// The table's loop starts at 0, where it compares the first letter with itself. So each prefix gets
// its whole length as its border. The search is right, but with this table it cannot fall back.
//
// Problem:  all-occurrences
// Verdict:  TLE
// Mistake:  the loop that builds the table starts at index 0, where it must start at 1
// See:      section 5 of the lesson
#include "harness.hpp"

Sizes table(const string& pattern) {
    Sizes border(pattern.size());
    for (size_t i = 0, matched = 0; i < pattern.size(); ++i)
        border[i] = matched = right_step(pattern, border, matched, pattern[i]);
    return border;
}

// Only the search gets this table. A format that works out a period from it would divide by 0.
size_t step(const string& pattern, const Sizes&, size_t matched, char next) {
    while (matched > 0 && pattern[matched] != next)
        matched = fall(matched, table(pattern)[matched - 1]);
    return matched + (pattern[matched] == next);
}

const Methods mistake = with(&Method::after_match, gen::Fall(), {in_the_search(step)[0]});

int main() { all_occurrences(mistake); }
