// After a match it starts afresh, though the next match may begin inside this one.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  after a match the search starts again at 0, so it loses matches that overlap
// See:      section 4 of the lesson
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    const Sizes border = longest_borders(pattern);
    Sizes starts;
    for (size_t i = 0, matched = 0; i < text.size(); ++i) {
        matched = right_step(pattern, border, matched, text[i]);
        if (matched < pattern.size()) continue;
        starts.push_back(i + 1 - pattern.size());
        matched = 0;
    }
    return starts;
}

const Methods mistake = with(&Method::find_all, find_all);

int main() { all_occurrences(mistake); }
