// Every start of a pattern in a text, in the notation of the examples of "Search Pattern" on
// GeeksforGeeks. That judge takes a class, which judges/gfg-search-pattern.cpp provides.
//
// Limits:   unknown
// Input:    text_and_pattern_lines
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../common/kmp.hpp"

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
    string text, pattern;
    while (read_line(text) && read_line(pattern)) {
        const vector<size_t> border = kmp::prefix_function(pattern);

        cout << '[';
        const char* separator = "";
        size_t matched = 0; // pattern[0, matched) is the longest prefix that ends here
        for (size_t i = 0; i < text.size(); ++i) {
            matched = kmp::extend(pattern, border, matched, text[i]);
            if (matched == pattern.size()) {
                cout << separator << i + 1 - matched;
                separator = ", ";
            }
        }
        cout << "]\n";
    }
}
