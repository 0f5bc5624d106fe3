// If the longest border does not occur inside, a shorter one still may.
//
// Problem:  codeforces-126b
// Verdict:  WA
// Mistake:  only the longest border is tried
// See:      problems/prefix-periodicity/README.md#codeforces-126b-a-border-that-also-occurs-inside
#include "harness.hpp"

string answer(const Case& c) {
    const string longest = c.text.substr(0, longest_borders(c.text).back());
    return !longest.empty() && occurrences(c.text, longest).size() > 2 ? longest + '\n'
                                                                       : "Just a legend\n";
}

const Methods mistake = with(&Method::answer, answer);

int main() { std::cout << answer({next_word(), ""}); }
