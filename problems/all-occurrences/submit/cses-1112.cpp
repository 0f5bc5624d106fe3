// Required Substring: how many words of n letters from A to Z contain a pattern, modulo 10^9 + 7.
// https://cses.fi/problemset/task/1112 (C++)
// Generated from problems/all-occurrences/judges/cses-1112.cpp.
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

const int prime = 1000000007;
const size_t letters = 26;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    size_t n = 0;
    string pattern;
    cin >> n >> pattern;
    const size_t m = pattern.size();
    const vector<size_t> border = kmp::prefix_function(pattern);

    // The search as an automaton. A letter that does not match does what it does at the border.
    vector<vector<size_t> > next(m + 1, vector<size_t>(letters, 0));
    for (size_t matched = 0; matched < m; ++matched) {
        if (matched > 0) next[matched] = next[border[matched - 1]];
        next[matched][pattern[matched] - 'A'] = matched + 1;
    }
    next[m].assign(letters, m); // once the pattern has occurred, the state stays m

    vector<int> words(m + 1); // how many words of this length lead to each state
    words[0] = 1;
    for (size_t length = 0; length < n; ++length) {
        vector<int> longer(m + 1);
        for (size_t matched = 0; matched <= m; ++matched) {
            for (size_t letter = 0; letter < letters; ++letter) {
                const size_t to = next[matched][letter];
                longer[to] = (longer[to] + words[matched]) % prime;
            }
        }
        words.swap(longer);
    }
    cout << words[m] << '\n';
}
