// String Matching: how often a pattern occurs in a text.
//
// Judge:    cses-1753 https://cses.fi/problemset/task/1753
// Language: C++
// Limits:   1 s, 512 MB
// Compare:  tokens
// Cost:     O(n + m) time and memory
#include "../../../common/io/check.hpp"
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    io::check(io::text_and_pattern); // names a fault in the input; a paste leaves this out
    string text, pattern;
    cin >> text >> pattern;
    cout << kmp::count(text, pattern) << '\n';
}
