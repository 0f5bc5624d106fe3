// The judge wants an empty line after every case.
//
// Problem:  prefix-periodicity
// Verdict:  PE
#include "harness.hpp"

void print_case(const string& word) {
    const Sizes border = longest_borders(word);
    for (size_t i = 0; i < word.size(); ++i) print_if_power(i + 1, border[i]);
}

int main() { prefix_periodicity(print_case); }
