// One table covers the pattern, a separator and the text. An `if` stands where it needs a `while`.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  the table falls back once where it must loop, and it covers both pattern and text
// See:      section 5 of the lesson
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    const string joined = pattern + '\n' + text;
    Sizes border(joined.size()), starts;
    for (size_t i = 1, matched = 0; i < joined.size(); ++i) {
        if (matched > 0 && joined[matched] != joined[i]) matched = border[matched - 1];
        if (joined[matched] == joined[i]) ++matched;
        border[i] = matched;
        if (matched == pattern.size()) starts.push_back(i - 2 * pattern.size());
    }
    return starts;
}

const Methods mistake = with(&Method::find_all, find_all);

int main() { all_occurrences(mistake); }
