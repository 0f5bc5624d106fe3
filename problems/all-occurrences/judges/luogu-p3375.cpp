// KMP template: the 1-based starts, one a line, and then the pattern's prefix function.
//
// Judge:    luogu-p3375 https://www.luogu.com.cn/problem/P3375
// Language: C++14 or newer
// Limits:   1 s, 512 MB
// Input:    text_and_pattern
// Compare:  lines
// Cost:     O(n + m) time and memory
// Unsure:   the limits are second-hand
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
    for (size_t i = 0; i < starts.size(); ++i) cout << starts[i] + 1 << '\n';

    const vector<size_t> border = kmp::prefix_function(pattern);
    for (size_t i = 0; i < border.size(); ++i) cout << (i == 0 ? "" : " ") << border[i];
    cout << '\n';
}
