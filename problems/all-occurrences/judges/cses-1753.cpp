// String Matching: how often a pattern occurs in a text.
//
// Judge:    cses-1753 https://cses.fi/problemset/task/1753
// Language: C++
// Limits:   1 s, 512 MB
// Input:    text_and_pattern
// Compare:  tokens
// Cost:     O(n + m) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string text, pattern;
    cin >> text >> pattern;
    cout << kmp::count(text, pattern) << '\n';
}
