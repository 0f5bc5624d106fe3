// Shift String: the fewest moves of A's first letter to its end that turn A into B, or -1.
// https://atcoder.jp/contests/abc430/tasks/abc430_e (C++23)
// Generated from problems/cyclic-substring/judges/atcoder-abc430-e.cpp.
// Checked locally, and not submitted to a judge.
#include <iostream>
#include <string>
#include <vector>

namespace kmp {

using std::size_t;
const size_t npos = static_cast<size_t>(-1);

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

// The first start of the pattern in the text, or npos.
template <class Text, class Pattern> size_t find_first(const Text& text, const Pattern& pattern) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = kmp::length_of(text), m = border.size();
    if (m == 0) return 0;
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) return i + 1 - m;
    }
    return npos;
}

} // namespace kmp

using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int cases = 0;
    string a, b;
    for (cin >> cases; cases > 0 && cin >> a >> b; --cases) {
        // After k moves, A has become the piece of A + A that starts at index k.
        const size_t moves = kmp::find_first(a + a, b);
        cout << (moves == kmp::npos ? -1 : static_cast<int>(moves)) << '\n';
    }
}
