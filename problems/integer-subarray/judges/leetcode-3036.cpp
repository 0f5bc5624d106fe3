// Number of Subarrays That Match a Pattern II: how often the rises (1), plateaus (0) and falls (-1)
// of nums spell the pattern.
//
// Judge:    leetcode-3036 https://leetcode.com/problems/number-of-subarrays-that-match-a-pattern-ii/
// Language: C++
// Limits:   unknown
// Compare:  exact
// Cost:     O(n + m) time, O(m) extra memory
#include "../../../common/kmp.hpp"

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
