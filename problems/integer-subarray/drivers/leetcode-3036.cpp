// Signature: int countMatchingSubarrays(vector<int>& nums, vector<int>& pattern)
#include "../../../common/tools/classes/driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (driver::has_case(in)) {
        std::vector<int> nums = driver::array_argument(in, "nums");
        std::vector<int> pattern = driver::array_argument(in, "pattern");
        for (std::size_t i = 0; i < pattern.size(); ++i)
            if (pattern[i] < -1 || pattern[i] > 1)
                in.fail("a pattern of -1, 0 and 1", "another number");
        const int matches = Solution().countMatchingSubarrays(nums, pattern);
        out << matches << '\n';
    }
}

int main() { return driver::run_ignoring_prints(drive); }
