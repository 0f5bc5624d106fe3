// Search Pattern: every 0-based start of pat in txt.
// https://www.geeksforgeeks.org/problems/search-pattern0205/1 (C++)
// Generated from problems/all-occurrences/judges/gfg-search-pattern.cpp.
// Checked locally, and not submitted to a judge.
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

// Every start of the pattern in the text, rising.
template <class Text, class Pattern>
std::vector<size_t> find_all(const Text& text, const Pattern& pattern) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = kmp::length_of(text), m = border.size();
    std::vector<size_t> starts;
    if (m == 0) starts.push_back(0);
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) starts.push_back(i + 1 - m); // i + 1 letters have been read
    }
    return starts;
}

} // namespace kmp

class Solution {
public:
    std::vector<int> search(std::string& pat, std::string& txt) {
        const std::vector<std::size_t> starts = kmp::find_all(txt, pat);
        return std::vector<int>(starts.begin(), starts.end());
    }
};
