// A Needle in the Haystack: the 0-based starts, one a line, with an empty line between cases.
// The haystack has no bound, so it is streamed.
// https://www.spoj.com/problems/NHAY/ (C++ (gcc 8.3))
// Generated from problems/all-occurrences/judges/spoj-nhay.cpp.
// Checked locally, and not submitted to a judge.
#include <iostream>
#include <string>
#include <vector>

namespace kmp {

using std::size_t;

// This is a function so that a sequence with no size(), such as a C string, can have its own form.
template <class Sequence> size_t length_of(const Sequence& s) { return s.size(); }

// The one step of KMP. The text so far ends with the pattern's first `matched` letters, and with no
// longer prefix. This returns the new `matched`, once `next` has been read too.
template <class Pattern, class Table, class T>
size_t extend(const Pattern& pattern, const Table& border, size_t matched, const T& next) {
    while (matched == border.size() || !(pattern[matched] == next)) { // elements may have no !=
        if (matched == 0) return 0;
        matched = border[matched - 1]; // the next shorter prefix that the text ends with
    }
    return matched + 1;
}

// border[i] is the length of the longest border of s[0..i]: a shorter prefix that is also a suffix.
// This is s searched for in itself, from index 1 so that a prefix is not its own border.
template <class Sequence> std::vector<size_t> prefix_function(const Sequence& s) {
    std::vector<size_t> border(kmp::length_of(s));
    for (size_t i = 1, matched = 0; i < border.size(); ++i) {
        matched = kmp::extend(s, border, matched, s[i]);
        border[i] = matched;
    }
    return border;
}

} // namespace kmp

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
