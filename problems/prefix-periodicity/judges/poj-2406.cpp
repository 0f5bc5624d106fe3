// Power Strings: for each line up to ".", the largest K for which it is a K-th power.
//
// Judge:    poj-2406 http://poj.org/problem?id=2406
// Language: G++
// Limits:   3 s, 65536 KB
// Judge:    kattis-powerstrings https://open.kattis.com/problems/powerstrings
// Language: C++
// Limits:   unknown
// Checker:  tokens
// Input:    lines_until_dot
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../../common/kmp.hpp"

#include <iostream>
#include <string>
#include <vector>
using namespace std;

// Reads the next line that is not empty. Its spaces are letters.
bool read_line(string& line) {
    while (getline(cin, line)) {
        if (!line.empty() && line[line.size() - 1] == '\r') line.erase(line.size() - 1);
        if (!line.empty()) return true;
    }
    return false;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string word;
    while (read_line(word) && word != ".") {
        const vector<size_t> border = kmp::prefix_function(word);
        // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
        const size_t period = word.size() - border.back();
        cout << (word.size() % period == 0 ? word.size() / period : 1) << '\n';
    }
}
