// Cutting Cloth: the most copies of a pattern that can be cut from a text, so none may overlap.
//
// Judge:    hdu-2087 https://acm.hdu.edu.cn/showproblem.php?pid=2087
// Language: G++
// Limits:   1 s, 32768 KB
// Input:    word_pairs_until_hash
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
    while (cin >> text && text != "#" && cin >> pattern) {
        const vector<size_t> border = kmp::prefix_function(pattern);
        int copies = 0;
        for (size_t i = 0, matched = 0; i < text.size(); ++i) {
            matched = kmp::extend(pattern, border, matched, text[i]);
            if (matched == pattern.size()) {
                ++copies;
                matched = 0; // these letters are used up, so no border is kept
            }
        }
        cout << copies << '\n';
    }
}
