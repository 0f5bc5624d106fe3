// The examples in common/README.md. make selftest runs them, and CI builds them against an
// installation.
#include "kmp.hpp"
#include "kmp_fast.hpp"

#include <cassert>
#include <string>

int main() {
    const std::string text = "ababa";
    assert(kmp::find_all(text, "aba") == std::vector<std::size_t>({0, 2}));
    assert(kmp::find_first(text, "bb") == kmp::npos);
    assert(kmp::fast::count(text, "a") == 3);

    kmp::Matcher<int> matcher(std::vector<int>{7, 7});
    int matches = 0;
    for (const int number : {7, 7, 7, 1}) matches += matcher.feed(number);
    assert(matches == 2);
}
