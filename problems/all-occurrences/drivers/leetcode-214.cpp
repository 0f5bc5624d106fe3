// Signature: string shortestPalindrome(string s)
#include "../../../common/tools/classes/driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (driver::has_case(in)) {
        std::string s = driver::string_argument(in, "s");
        for (std::size_t i = 0; i < s.size(); ++i) // the bytes of such a letter cannot be reversed
            if (s[i] & 0x80) in.fail("a word in ASCII", io::quote(s));
        const std::string palindrome = Solution().shortestPalindrome(s);
        out << palindrome << '\n';
    }
}

int main() { return driver::run_ignoring_prints(drive); }
