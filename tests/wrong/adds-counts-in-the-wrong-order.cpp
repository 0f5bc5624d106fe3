// It passes on the shortest prefix's count first, before the longer ones have added to it.
//
// Problem:  codeforces-432d
// Verdict:  WA
// Mistake:  the counts are added from the shortest prefix up, but must go from the longest down
// See:      problems/prefix-periodicity/README.md#codeforces-432d-how-often-each-prefix-occurs
#include "harness.hpp"

// Each count starts at 1. Or it starts at how often the table holds it, and gets its 1 at the end.
template <bool starts_at_one> string answer(const Case& c) {
    const Sizes border = longest_borders(c.text);
    Sizes copies(c.text.size() + 1, starts_at_one);
    for (const size_t length : border) copies[length] += !starts_at_one;
    for (size_t length = 1; length < copies.size(); ++length)
        copies[border[length - 1]] += copies[length];
    std::vector<string> rows;
    for (size_t length = c.text.size(); length > 0; length = border[length - 1])
        rows.push_back(std::to_string(length) + ' ' + as_line(copies[length] + !starts_at_one));
    string text = as_line(rows.size());
    for (; !rows.empty(); rows.pop_back()) text += rows.back();
    return text;
}

const Methods mistake = either(answer<true>, answer<false>);

int main() { std::cout << answer<true>({next_word(), ""}); }
