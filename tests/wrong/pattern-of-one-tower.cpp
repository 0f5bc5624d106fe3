// One tower has no steps. That empty pattern fits at all n towers, not at 0 or n - 1 of them.
//
// Problem:  codeforces-471d
// Verdict:  WA
// Mistake:  a pattern of one tower (w = 1) is not handled
// See:      problems/integer-subarray/README.md#codeforces-471d-searching-differences
#include "harness.hpp"

template <class Steps> string finds_none(const Steps& text, const Steps& pattern) {
    return as_line(pattern.empty() ? 0 : occurrences(text, pattern).size());
}
string none(const Case& c) { return finds_none(c.text, c.pattern); }
string one_short(const Case& c) { return c.pattern.empty() ? as_line(c.text.size()) : none(c); }

const Methods mistake = either(none, one_short);

int main() {
    const int n = scan_int(), w = scan_int();
    const Ints text = scan_steps(n);
    std::cout << finds_none(text, scan_steps(w));
}
