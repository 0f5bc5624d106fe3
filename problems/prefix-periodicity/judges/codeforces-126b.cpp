// Password: the longest border of a word that also occurs strictly inside it.
//
// Judge:    codeforces-126b https://codeforces.com/problemset/problem/126/B
// Language: GNU G++17
// Limits:   2 s, 256 MB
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
    if (!(cin >> word)) return 0;
    const vector<size_t> border = kmp::prefix_function(word);

    // A copy of a prefix that ends before the last letter is a border there. So the prefixes that
    // occur inside are those up to this length.
    size_t inside = 0;
    for (size_t i = 0; i + 1 < word.size(); ++i)
        if (border[i] > inside) inside = border[i];

    size_t length = border.back();
    while (length > inside) length = border[length - 1];
    cout << (length > 0 ? word.substr(0, length) : "Just a legend") << '\n';
}
