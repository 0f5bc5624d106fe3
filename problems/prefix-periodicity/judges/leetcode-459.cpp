// Repeated Substring Pattern: whether s is a block written more than once.
//
// Judge:    leetcode-459 https://leetcode.com/problems/repeated-substring-pattern/
// Language: C++
// Limits:   unknown
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../../common/kmp.hpp"

#include <string>

class Solution {
public:
    bool repeatedSubstringPattern(const std::string& s) {
        if (s.empty()) return false;
        // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
        const std::size_t period = s.size() - kmp::prefix_function(s).back();
        return period < s.size() && s.size() % period == 0;
    }
};
