// A border gives a period, but the prefix is a power only if that period divides its length.
//
// Problem:  prefix-periodicity
// Verdict:  WA
// Mistake:  a period is used as the length of a block, but it does not divide the length
// See:      problems/prefix-periodicity/README.md
#include "harness.hpp"

size_t power(size_t length, size_t border) { return length / (length - border); }

void print_case(const string& word) {
    const Sizes border = longest_borders(word);
    for (size_t length = 2; length <= word.size(); ++length)
        if (border[length - 1] > 0)
            std::printf("%zu %zu\n", length, power(length, border[length - 1]));
    std::puts("");
}

const Methods mistake = with(&Method::power, power);

int main() { prefix_periodicity(print_case); }
