// The table has room for 10^5 letters, and the judge sends 10^6.
//
// Problem:  prefix-periodicity
// Verdict:  RE
#include "harness.hpp"

size_t border[100005];

void print_case(const string& word) {
    const Sizes table = longest_borders(word);
    for (size_t i = 0; i < word.size(); ++i) border[i] = table[i];
    for (size_t i = 0; i < word.size(); ++i) print_if_power(i + 1, border[i]);
    std::puts("");
}

int main() { prefix_periodicity(print_case); }
