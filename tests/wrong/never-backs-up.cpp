// It has no table and never goes back in the text, so it loses a match that began in a failed one.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  the search has no table, so it loses a match that starts inside a failed one
// See:      section 2 of the lesson
#include "harness.hpp"

// Some versions at least try the letter that failed as a new start.
template <bool tries_again> Sizes find_all(const string& text, const string& pattern) {
    Sizes starts;
    for (size_t i = 0, matched = 0; i < text.size(); ++i) {
        matched = text[i] == pattern[matched] ? matched + 1 : tries_again && text[i] == pattern[0];
        if (matched == pattern.size()) starts.push_back(i + 1 - matched), matched = 0;
    }
    return starts;
}

const Methods mistake = {with(&Method::find_all, find_all<false>)[0],
                         with(&Method::find_all, find_all<true>)[0]};

int main() { all_occurrences(mistake); }
