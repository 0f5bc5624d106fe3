// Period: as POJ 1961, but the number of cases comes first and no 0 closes the input.
//
// Judge:    spoj-period https://www.spoj.com/problems/PERIOD/
// Language: C++ (gcc 8.3)
// Limits:   3 s, 1536 MB
// Input:    counted_sized_words
// Compare:  tokens
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int cases = 0, n = 0;
    string word;
    cin >> cases;
    for (int number = 1; number <= cases && cin >> n >> word; ++number) {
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
