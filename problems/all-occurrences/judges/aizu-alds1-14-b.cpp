// String Search: the 0-based starts of a pattern in a text, one a line.
//
// Judge:    aizu-alds1-14-b https://onlinejudge.u-aizu.ac.jp/problems/ALDS1_14_B
// Language: C++17
// Limits:   unknown
// Input:    text_and_pattern
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string text, pattern;
    cin >> text >> pattern;
    const vector<size_t> starts = kmp::find_all(text, pattern);
    for (size_t i = 0; i < starts.size(); ++i) cout << starts[i] << '\n';
}
