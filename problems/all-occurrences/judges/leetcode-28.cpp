// Find the Index of the First Occurrence in a String: the first 0-based start, or -1.
//
// Judge:    leetcode-28 https://leetcode.com/problems/find-the-index-of-the-first-occurrence-in-a-string/
// Language: C++
// Limits:   unknown
// Compare:  exact
// Cost:     O(n + m) time, O(m) extra memory
#include "../../../common/kmp.hpp"

#include <string>

class Solution {
public:
    int strStr(const std::string& haystack, const std::string& needle) {
        const std::size_t start = kmp::find_first(haystack, needle);
        return start == kmp::npos ? -1 : static_cast<int>(start);
    }
};
