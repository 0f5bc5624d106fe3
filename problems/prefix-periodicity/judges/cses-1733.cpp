// Finding Periods: all the periods of a word, rising. Each is its length less a border.
//
// Judge:    cses-1733 https://cses.fi/problemset/task/1733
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

    for (size_t length = border.back(); length > 0; length = border[length - 1])
        cout << word.size() - length << ' ';
    cout << word.size() << '\n'; // from the empty border
}
