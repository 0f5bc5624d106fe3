// Signature: bool repeatedSubstringPattern(string s)
#include "../../../common/tools/classes/driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (driver::has_case(in)) {
        std::string s = driver::string_argument(in, "s");
        out << (Solution().repeatedSubstringPattern(s) ? "true\n" : "false\n");
    }
}

int main() { return driver::run_ignoring_prints(drive); }
