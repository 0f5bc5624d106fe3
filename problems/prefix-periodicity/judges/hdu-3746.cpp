// Cyclic Nacklace: the fewest letters to add at the ends of a word to get two or more whole blocks.
// This follows the statement, but HDU's own answers may follow the smallest period.
//
// Judge:    hdu-3746 https://acm.hdu.edu.cn/showproblem.php?pid=3746
// Language: G++
// Limits:   1 s, 32768 KB
// Input:    counted_words
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int cases = 0;
    string word;
    for (cin >> cases; cases > 0 && cin >> word; --cases) {
        const vector<size_t> border = kmp::prefix_function(word);
        // Each border gives a period, whose last block is to be completed. The smallest period is
        // not always the cheapest. With no border, the word must be written again.
        const size_t n = word.size();
        size_t fewest = n;
        for (size_t length = border.back(); length > 0; length = border[length - 1]) {
            const size_t period = n - length, missing = (period - n % period) % period;
            if (missing < fewest) fewest = missing;
        }
        cout << fewest << '\n';
    }
}
