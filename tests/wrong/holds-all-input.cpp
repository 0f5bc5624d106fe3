// It reads the whole input first. One case is up to 9 MB of text, and their number has no bound.
//
// Problem:  integer-subarray
// Verdict:  MLE
#include "harness.hpp"

string input;
char* cursor = nullptr;

int next_int() { return static_cast<int>(std::strtol(cursor, &cursor, 10)); }

long position(const Ints& text, const Ints& pattern) {
    const long start = first_start(text, pattern);
    return start < 0 ? -1 : start + 1;
}

int main() {
    static char block[1 << 16];
    while (const size_t size = std::fread(block, 1, sizeof block, stdin)) input.append(block, size);
    cursor = input.data();
    integer_subarray(position, next_int);
}
