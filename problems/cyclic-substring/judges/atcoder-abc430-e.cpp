// Shift String: the fewest moves of A's first letter to its end that turn A into B, or -1.
//
// Judge:    atcoder-abc430-e https://atcoder.jp/contests/abc430/tasks/abc430_e
// Language: C++23
// Limits:   2 s, 1024 MB
// Input:    counted_pairs_of_equal_length
// Compare:  lines
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int cases = 0;
    string a, b;
    for (cin >> cases; cases > 0 && cin >> a >> b; --cases) {
        // After k moves, A has become the piece of A + A that starts at index k.
        const size_t moves = kmp::find_first(a + a, b);
        cout << (moves == kmp::npos ? -1 : static_cast<int>(moves)) << '\n';
    }
}
