// The library counts from 0, and this judge from 1.
//
// Problem:  integer-subarray
// Verdict:  WA
#include "harness.hpp"

long position(const Ints& text, const Ints& pattern) {
    return static_cast<long>(kmp::find_first(text, pattern));
}

int main() { integer_subarray(position); }
