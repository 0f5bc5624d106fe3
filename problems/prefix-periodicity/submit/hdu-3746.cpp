// Cyclic Nacklace: the fewest letters to add at the ends of a word to get two or more whole blocks.
// This follows the statement, but HDU's own answers may follow the smallest period.
// https://acm.hdu.edu.cn/showproblem.php?pid=3746 (G++)
// Generated from problems/prefix-periodicity/judges/hdu-3746.cpp.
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
    int cases = 0;
    string word;
    for (cin >> cases; cases > 0 && cin >> word; --cases) {
        const vector<size_t> border = kmp::prefix_function(word);
        // Each border gives a period, whose last block is to be completed. The smallest period is
        // not always the cheapest. With no border, the word must be written again.
        const size_t n = word.size();
        size_t fewest = n;
        for (size_t length = border.back(); length > 0; length = border[length - 1]) {
            const size_t period = n - length, missing = (period - n % period) % period;
            if (missing < fewest) fewest = missing;
        }
        cout << fewest << '\n';
    }
}
