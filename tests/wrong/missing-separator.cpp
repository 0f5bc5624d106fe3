// With nothing between s and its reverse, a border can run from one into the other.
//
// Problem:  leetcode-214
// Verdict:  WA
// Mistake:  s and its reverse are joined with no separator between them
// See:      problems/all-occurrences/README.md#leetcode-214-what-matched-means-at-the-end
#include "harness.hpp"

// A border that is longer than s cuts off nothing. Or it is taken to mean that s is a palindrome.
template <bool is_clamped> string answer(const Case& c) {
    const string &s = c.text, reversed(s.rbegin(), s.rend());
    const size_t border = s.empty() ? 0 : longest_borders(s + reversed).back();
    return reversed.substr(0, s.size() - (is_clamped ? std::min(border, s.size()) : border)) + s +
           '\n';
}

const Methods mistake = either(answer<false>, answer<true>);

int main() {
    for (string s; std::cin >> s;) std::cout << answer<false>({s.substr(1, s.size() - 2), ""});
}
