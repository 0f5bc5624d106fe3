// Oulipo: for each case, how often a word occurs in a text.
//
// Judge:    poj-3461 http://poj.org/problem?id=3461
// Language: G++
// Limits:   unknown
// Input:    counted_word_pairs
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int cases = 0;
    string word, text;
    for (cin >> cases; cases > 0 && cin >> word >> text; --cases)
        cout << kmp::count(text, word) << '\n';
}
