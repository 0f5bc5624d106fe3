#include "../../driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (in.has_line()) {
        std::string haystack = driver::string_argument(in, "haystack");
        std::string needle = driver::string_argument(in, "needle");
        out << Solution().strStr(haystack, needle) << '\n';
    }
}

int main() { return driver::run_ignoring_prints(drive); }
