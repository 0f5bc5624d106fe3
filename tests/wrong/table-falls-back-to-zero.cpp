// On a mismatch the table starts afresh, and misses the borders of the border.
//
// Problem:  all-occurrences
// Verdict:  WA
#include "harness.hpp"

Sizes find_all(const string& text, const string& pattern) {
    return table_with(text, pattern, [&](const Sizes&, size_t matched, char next) {
        if (pattern[matched] != next) matched = 0;
        return matched + (pattern[matched] == next);
    });
}

int main() { all_occurrences(find_all); }
