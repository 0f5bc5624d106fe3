#include "../../driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (in.has_line()) {
        std::vector<int> nums = driver::array_argument(in, "nums");
        std::vector<int> pattern = driver::array_argument(in, "pattern");
        out << Solution().countMatchingSubarrays(nums, pattern) << '\n';
    }
}

int main() { return driver::run_ignoring_prints(drive); }
