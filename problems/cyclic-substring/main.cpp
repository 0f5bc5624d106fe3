// Whether a word lies inside some rotation of another.
//
// Judge:    hdu-2203 https://acm.hdu.edu.cn/showproblem.php?pid=2203
// Language: G++
// Limits:   unknown
// Input:    word_pairs
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string ring, word;
    while (cin >> ring >> word) {
        // Every rotation lies in the ring written twice, and none holds a longer word.
        const bool found =
            word.size() <= ring.size() && kmp::find_first(ring + ring, word) != kmp::npos;
        cout << (found ? "yes\n" : "no\n");
    }
}
