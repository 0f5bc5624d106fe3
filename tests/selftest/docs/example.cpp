// The examples in common/README.md. make selftest runs them, and CI builds them against an
// installation.
#include "kmp.hpp"
#include "kmp_fast.hpp"

#include <cassert>
#include <string>

int main() {
    const std::string s = "ababa";
    auto border = kmp::prefix_function(s); // a vector<size_t>, not a vector<int>
    assert(border.back() == 3);
    assert(kmp::find_all(s, "aba") == std::vector<std::size_t>({0, 2}));
    assert(kmp::find_first(s, "bb") == kmp::npos);
    assert(kmp::fast::count(s, "a") == 3);

    kmp::Matcher<int> matcher(std::vector<int>{7, 7});
    int matches = 0;
    for (const int number : {7, 7, 7, 1}) matches += matcher.feed(number);
    assert(matches == 2);
}
