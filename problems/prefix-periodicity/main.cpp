// Period: which prefixes of a word are a block written K > 1 times.
//
// Judge:    poj-1961 http://poj.org/problem?id=1961
// Language: G++
// Limits:   3 s, 30000 KB
// Judge:    hdu-1358 https://acm.hdu.edu.cn/showproblem.php?pid=1358
// Language: G++
// Limits:   1 s, 32768 KB
// Judge:    uva-1328 https://onlinejudge.org/external/13/1328.pdf
// Language: C++11
// Limits:   unknown
// Input:    sized_words_until_zero
// Compare:  exact
// Cost:     O(n) time and memory
// Unsure:   UVa's format is inferred
#include "../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int n = 0;
    string word;
    for (int number = 1; cin >> n && n != 0 && cin >> word; ++number) {
        const vector<size_t> border = kmp::prefix_function(word);
        cout << "Test case #" << number << '\n';
        for (size_t length = 2; length <= word.size(); ++length) {
            // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
            const size_t period = length - border[length - 1];
            if (period < length && length % period == 0)
                cout << length << ' ' << length / period << '\n';
        }
        cout << '\n';
    }
}
