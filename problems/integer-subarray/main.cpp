// Number Sequence: the first 1-based position at which one array of integers occurs in another.
//
// Judge:    hdu-1711 https://acm.hdu.edu.cn/showproblem.php?pid=1711
// Language: G++
// Limits:   5 s, 32768 KB
// Input:    counted_array_pairs
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../common/kmp.hpp"

#include <iostream>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int cases = 0, n = 0, m = 0;
    vector<int> text, pattern;
    for (cin >> cases; cases > 0 && cin >> n >> m; --cases) {
        text.resize(n);
        pattern.resize(m);
        for (int i = 0; i < n; ++i) cin >> text[i];
        for (int i = 0; i < m; ++i) cin >> pattern[i];

        // KMP only asks whether two elements are equal, so integers do as well as letters.
        const size_t start = kmp::find_first(text, pattern);
        if (start == kmp::npos)
            cout << "-1\n";
        else
            cout << (m == 0 ? 0 : start + 1) << '\n'; // an empty pattern has no element to point at
    }
}
