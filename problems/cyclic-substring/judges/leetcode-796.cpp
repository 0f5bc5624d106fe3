// Rotate String: whether goal is a whole rotation of s.
//
// Judge:    leetcode-796 https://leetcode.com/problems/rotate-string/
// Language: C++
// Limits:   unknown
// Compare:  exact
// Cost:     O(n) time and memory
#include "../ring.hpp"

class Solution {
public:
    bool rotateString(std::string s, const std::string& goal) {
        return goal.size() == s.size() && lies_on_ring(s, goal);
    }
};
