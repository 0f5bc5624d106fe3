// After a deletion it forgets the letters before the gap, so it misses a copy that spans the gap.
//
// Problem:  luogu-p4824
// Verdict:  WA
// Mistake:  after a deletion the search starts again at 0
// See:      problems/all-occurrences/README.md#luogu-p4824-undoing-a-match
#include "harness.hpp"

string answer(const Case& c) {
    const Sizes border = longest_borders(c.pattern);
    size_t matched = 0;
    string kept;
    for (const char letter : c.text) {
        kept += letter;
        matched = right_step(c.pattern, border, matched, letter);
        if (matched < c.pattern.size()) continue;
        kept.resize(kept.size() - c.pattern.size());
        matched = 0;
    }
    return kept + '\n';
}

const Methods mistake = with(&Method::answer, answer);

int main() { std::cout << answer({next_word(), next_word()}); }
