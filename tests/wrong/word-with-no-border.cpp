// A word with only the empty border is one whole block, but the task wants two or more.
//
// Problem:  hdu-3746
// Verdict:  WA
// Mistake:  a word whose only border is empty gets 0, but it must be written again
// See:      problems/prefix-periodicity/README.md#hdu-3746-completing-a-period
#include "harness.hpp"

string answer(const Case& c) {
    const size_t n = c.text.size(), period = n - longest_borders(c.text).back();
    return as_line(n % period == 0 ? 0 : period - n % period);
}

const Methods mistake = with(&Method::answer, answer);

int main() {
    for (int cases = std::stoi(next_word()); cases > 0; --cases)
        std::cout << answer({next_word(), ""});
}
