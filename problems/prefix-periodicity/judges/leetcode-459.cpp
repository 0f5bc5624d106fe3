// Repeated Substring Pattern: whether s is a block written more than once.
//
// Judge:    leetcode-459 https://leetcode.com/problems/repeated-substring-pattern/
// Language: C++
// Limits:   unknown
// Compare:  exact
// Cost:     O(n) time and memory
#include "../powers.hpp"

#include <string>

class Solution {
public:
    bool repeatedSubstringPattern(const std::string& s) { return power_of(s) > 1; }
};
