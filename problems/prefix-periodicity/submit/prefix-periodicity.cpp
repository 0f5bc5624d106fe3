// Period: which prefixes of a word are a block written K > 1 times.
// http://poj.org/problem?id=1961 (G++)
// https://acm.hdu.edu.cn/showproblem.php?pid=1358 (G++)
// https://onlinejudge.org/external/13/1328.pdf (C++11)
// Generated from problems/prefix-periodicity/main.cpp.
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

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int n = 0;
    string word;
    for (int number = 1; cin >> n && n != 0 && cin >> word; ++number) {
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
