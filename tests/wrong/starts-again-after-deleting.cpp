// After a deletion it forgets the letters before the gap, so it misses a copy that spans the gap.
//
// Problem:  luogu-p4824
// Verdict:  WA
// Mistake:  after a deletion the search starts again at 0
// See:      problems/all-occurrences/README.md#luogu-p4824-undoing-a-match
#include "harness.hpp"

string answer(const Case& c) {
    kmp::Matcher<char> matcher(c.pattern);
    string kept;
    for (const char letter : c.text) {
        kept += letter;
        if (!matcher.feed(letter)) continue;
        kept.resize(kept.size() - c.pattern.size());
        matcher.reset();
    }
    return kept + '\n';
}

const Methods mistake = with(&Method::answer, answer);

int main() { std::cout << answer({next_word(), next_word()}); }
