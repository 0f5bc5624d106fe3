// Finding Borders: the lengths of the borders of a word, rising, without the empty one.
//
// Judge:    cses-1732 https://cses.fi/problemset/task/1732
// Language: C++
// Limits:   1 s, 512 MB
// Input:    one_word
// Compare:  tokens
// Cost:     O(n) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string word;
    if (!(cin >> word)) return 0;
    const vector<size_t> border = kmp::prefix_function(word);

    vector<size_t> chain; // each is the longest border of the one before
    for (size_t length = border.back(); length > 0; length = border[length - 1])
        chain.push_back(length);
    for (size_t i = chain.size(); i > 0; --i) cout << chain[i - 1] << (i > 1 ? " " : "");
    cout << '\n';
}
