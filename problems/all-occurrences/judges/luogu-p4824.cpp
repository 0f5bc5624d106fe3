// Censoring: what is left of a text after deleting the first copy of a pattern again and again.
//
// Judge:    luogu-p4824 https://www.luogu.com.cn/problem/P4824
// Language: C++14 or newer
// Limits:   1 s, 125 MB
// Input:    text_and_pattern
// Compare:  lines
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
    const vector<size_t> border = kmp::prefix_function(pattern);

    string kept;
    vector<size_t> matched(1, 0); // matched[k] is the search's state after kept[0, k)
    for (size_t i = 0; i < text.size(); ++i) {
        kept += text[i];
        matched.push_back(kmp::extend(pattern, border, matched.back(), text[i]));
        if (matched.back() == pattern.size()) { // undo the match, as if it had never been read
            kept.resize(kept.size() - pattern.size());
            matched.resize(kept.size() + 1);
        }
    }
    cout << kept << '\n';
}
