// A border gives a period, but the prefix is a power only if that period divides its length.
//
// Problem:  prefix-periodicity
// Verdict:  WA
#include "harness.hpp"

void print_case(const string& word) {
    const Sizes border = kmp::prefix_function(word);
    for (size_t length = 2; length <= word.size(); ++length)
        if (border[length - 1] > 0)
            std::printf("%zu %zu\n", length, length / (length - border[length - 1]));
    std::puts("");
}

int main() { prefix_periodicity(print_case); }
