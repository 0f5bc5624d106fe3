// Searched as text, a number matches the end of a longer one.
//
// Problem:  integer-subarray
// Verdict:  WA
// Mistake:  the numbers are searched as text
// See:      problems/integer-subarray/README.md
#include "harness.hpp"

string joined(const Ints& numbers) {
    string line;
    for (const int number : numbers) line += std::to_string(number) + ' ';
    return line;
}

long position(const Ints& text, const Ints& pattern) {
    const string line = joined(text);
    const long at = first_start(line, joined(pattern));
    if (at < 0) return -1;
    const string before = line.substr(0, at);
    return 1 + std::count(before.begin(), before.end(), ' ');
}

int main() { integer_subarray(position); }
