// Ring: whether a word can be read clockwise on a ring of letters.
//
// Judge:    aizu-itp1-8-d https://onlinejudge.u-aizu.ac.jp/problems/ITP1_8_D
// Language: C++17
// Limits:   unknown
// Input:    ring_and_word
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string ring, word;
    cin >> ring >> word;
    // Every rotation lies in the ring written twice, and none holds a longer word.
    const bool found =
        word.size() <= ring.size() && kmp::find_first(ring + ring, word) != kmp::npos;
    cout << (found ? "Yes\n" : "No\n");
}
