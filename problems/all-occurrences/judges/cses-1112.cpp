// Required Substring: how many words of n letters from A to Z contain a pattern, modulo 10^9 + 7.
//
// Judge:    cses-1112 https://cses.fi/problemset/task/1112
// Language: C++
// Limits:   1 s, 512 MB
// Input:    length_and_capitals
// Compare:  tokens
// Cost:     O(26 m n) time, O(26 m) memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

const int prime = 1000000007;
const size_t letters = 26;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    size_t n = 0;
    string pattern;
    cin >> n >> pattern;
    const size_t m = pattern.size();
    const vector<size_t> border = kmp::prefix_function(pattern);

    // The search as an automaton. A letter that does not match does what it does at the border.
    vector<vector<size_t> > next(m + 1, vector<size_t>(letters, 0));
    for (size_t matched = 0; matched < m; ++matched) {
        if (matched > 0) next[matched] = next[border[matched - 1]];
        next[matched][pattern[matched] - 'A'] = matched + 1;
    }
    next[m].assign(letters, m); // once the pattern has occurred, the state stays m

    vector<int> words(m + 1); // how many words of this length lead to each state
    words[0] = 1;
    for (size_t length = 0; length < n; ++length) {
        vector<int> longer(m + 1);
        for (size_t matched = 0; matched <= m; ++matched) {
            for (size_t letter = 0; letter < letters; ++letter) {
                const size_t to = next[matched][letter];
                longer[to] = (longer[to] + words[matched]) % prime;
            }
        }
        words.swap(longer);
    }
    cout << words[m] << '\n';
}
