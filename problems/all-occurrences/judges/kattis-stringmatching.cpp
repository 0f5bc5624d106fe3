// String Matching: for each pattern line and text line, the 0-based starts on one line.
//
// Judge:    kattis-stringmatching https://open.kattis.com/problems/stringmatching
// Language: C++
// Limits:   1 s, 1024 MB
// Input:    pattern_and_text_lines
// Compare:  tokens
// Cost:     O(n + m) time and memory
// Unsure:   the limits are second-hand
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
    string pattern, text;
    while (read_line(pattern) && read_line(text)) {
        const vector<size_t> starts = kmp::find_all(text, pattern);
        for (size_t i = 0; i < starts.size(); ++i) cout << (i == 0 ? "" : " ") << starts[i];
        cout << '\n';
    }
}
