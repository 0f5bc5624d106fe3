// Signature: int strStr(string haystack, string needle)
#include "../../../common/tools/classes/driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (driver::has_case(in)) {
        std::string haystack = driver::string_argument(in, "haystack");
        std::string needle = driver::string_argument(in, "needle");
        const int start = Solution().strStr(haystack, needle);
        out << start << '\n';
    }
}

int main() { return driver::run_ignoring_prints(drive); }
