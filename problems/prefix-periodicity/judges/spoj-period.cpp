// Period: as POJ 1961, but the number of cases comes first and no 0 closes the input.
//
// Judge:    spoj-period https://www.spoj.com/problems/PERIOD/
// Language: C++ (gcc 8.3)
// Limits:   3 s, 1536 MB
// Compare:  tokens
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/io/check.hpp"
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    io::check(io::counted_sized_words); // names a fault in the input; a paste leaves this out
    int cases = 0, n = 0;
    string word;
    vector<unsigned> border;
    cin >> cases;
    for (int number = 1; number <= cases && cin >> n >> word; ++number) {
        kmp::prefix_function(word, border);
        cout << "Test case #" << number << '\n';
        for (unsigned length = 2; length <= word.size(); ++length) {
            // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
            const unsigned period = length - border[length - 1];
            if (period < length && length % period == 0)
                cout << length << ' ' << length / period << '\n';
        }
        cout << '\n';
    }
}
