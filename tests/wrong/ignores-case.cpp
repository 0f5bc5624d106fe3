// A capital and its small letter are different letters.
//
// Problem:  all-occurrences
// Verdict:  WA
// Mistake:  capitals and small letters are treated as equal
// See:      problems/all-occurrences/README.md
#include "harness.hpp"

string folded(string word) {
    for (char& letter : word)
        if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
    return word;
}

Sizes find_all(const string& text, const string& pattern) {
    return occurrences(folded(text), folded(pattern));
}

const Methods mistake = with(&Method::find_all, find_all);

int main() { all_occurrences(mistake); }
