// An `if` stands where the table needs a `while`, so it records borders that do not exist.
//
// Problem:  all-occurrences
// Verdict:  WA
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    return table_with(text, pattern, [&](const Sizes& border, size_t matched, char next) {
        if (matched > 0 && pattern[matched] != next) matched = border[matched - 1];
        return matched + (pattern[matched] == next);
    });
}

int main() { all_occurrences(find_all); }
