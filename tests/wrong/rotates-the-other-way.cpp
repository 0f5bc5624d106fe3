// It moves the last letter of A to the front. The task moves the first letter to the end.
//
// Problem:  atcoder-abc430-e
// Verdict:  WA
// Mistake:  the rotations are counted the other way, from the end to the front
// See:      problems/cyclic-substring/README.md#atcoder-abc430-e-which-rotation
#include "harness.hpp"

string answer(const Case& c) {
    const Sizes starts = occurrences(c.text + c.text, c.pattern);
    return starts.empty() ? "-1\n" : as_line(c.text.size() - starts.back());
}

const Methods mistake = with(&Method::answer, answer);

int main() {
    for (int cases = std::stoi(next_word()); cases > 0; --cases)
        std::cout << answer({next_word(), next_word()});
}
