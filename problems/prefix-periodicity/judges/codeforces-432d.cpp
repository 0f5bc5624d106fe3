// Prefixes and Suffixes: each border of a word, and the word itself, with how often it occurs.
//
// Judge:    codeforces-432d https://codeforces.com/problemset/problem/432/D
// Language: GNU G++17
// Limits:   1 s, 256 MB
// Input:    one_word
// Compare:  tokens
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string word;
    cin >> word;
    const vector<size_t> border = kmp::prefix_function(word);
    const size_t n = word.size();

    // copies[length] counts that prefix. Wherever a prefix ends, so does its longest border, so
    // each passes its count on, the longest first.
    vector<int> copies(n + 1, 1);
    for (size_t length = n; length > 0; --length) copies[border[length - 1]] += copies[length];

    vector<size_t> chain; // the whole word, then its borders
    for (size_t length = n; length > 0; length = border[length - 1]) chain.push_back(length);
    cout << chain.size() << '\n';
    for (; !chain.empty(); chain.pop_back())
        cout << chain.back() << ' ' << copies[chain.back()] << '\n';
}
