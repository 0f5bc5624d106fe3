// A Needle in the Haystack: the 0-based starts, one a line, with an empty line between cases.
// The haystack has no bound, so it is streamed.
//
// Judge:    spoj-nhay https://www.spoj.com/problems/NHAY/
// Language: C++ (gcc 8.3)
// Limits:   5 s, 1536 MB
// Input:    needles_and_haystacks
// Compare:  tokens
// Cost:     O(n + m) time, O(m) memory
// Unsure:   the comparison is inferred, the limits second-hand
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
    streamoff length = 0; // this type has 64 bits, which a position may need
    string rest_of_line, needle;
    for (int number = 1; cin >> length && getline(cin, rest_of_line) && read_line(needle);
         ++number) {
        if (number > 1) cout << '\n';
        const vector<size_t> border = kmp::prefix_function(needle);

        while (cin.peek() == '\r' || cin.peek() == '\n') cin.get(); // empty lines
        size_t matched = 0;
        char letter = 0;
        for (streamoff end = 1; cin.get(letter) && letter != '\r' && letter != '\n'; ++end) {
            matched = kmp::extend(needle, border, matched, letter);
            if (matched == needle.size()) cout << end - length << '\n';
        }
    }
}
