// Number of Subarrays That Match a Pattern II: how often the rises (1), plateaus (0) and falls (-1)
// of nums spell the pattern.
// https://leetcode.com/problems/number-of-subarrays-that-match-a-pattern-ii/ (C++)
// Generated from problems/integer-subarray/judges/leetcode-3036.cpp.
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

// Searches a stream of any length, one element at a time. It keeps a copy of the pattern.
template <class T> class Matcher {
public:
    template <class Pattern> explicit Matcher(const Pattern& pattern) : matched_(0) {
        border_ = kmp::prefix_function(pattern);
        for (size_t i = 0; i < border_.size(); ++i) pattern_.push_back(pattern[i]);
    }
    // Takes the next element, and tells whether a match ends with it.
    bool feed(const T& next) {
        matched_ = kmp::extend(pattern_, border_, matched_, next);
        return matched_ == pattern_.size();
    }
    size_t matched() const { return matched_; }
    void reset() { matched_ = 0; }

private:
    std::vector<T> pattern_;
    std::vector<size_t> border_;
    size_t matched_;
};

} // namespace kmp

class Solution {
public:
    int countMatchingSubarrays(std::vector<int>& nums, std::vector<int>& pattern) {
        kmp::Matcher<int> matcher(pattern);
        int matches = 0;
        for (std::size_t i = 1; i < nums.size(); ++i)
            matches += matcher.feed((nums[i] > nums[i - 1]) - (nums[i] < nums[i - 1]));
        return matches;
    }
};
