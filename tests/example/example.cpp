// The examples in common/README.md. make test runs them, and CI builds them against an
// installation.
#include "kmp.hpp"
#include "kmp_fast.hpp"

#include <cassert>
#include <string>

// The search as the lesson writes it, for a pattern that is not empty.
std::vector<std::size_t> search_by_hand(const std::string& text, const std::string& pattern) {
    const std::vector<std::size_t> border = kmp::prefix_function(pattern);
    const std::size_t m = pattern.size();
    std::vector<std::size_t> starts;
    std::size_t matched = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) starts.push_back(i + 1 - m); // i + 1 letters have been read
    }
    return starts;
}

int main() {
    assert(search_by_hand("abababac", "ababac") == std::vector<std::size_t>({2}));
    const std::string text = "ababa";
    assert(kmp::find_all(text, "aba") == std::vector<std::size_t>({0, 2}));
    assert(kmp::find_first(text, "bb") == kmp::npos);
    assert(kmp::fast::count(text, "a") == 3);

    kmp::Matcher<int> matcher(std::vector<int>{7, 7});
    int matches = 0;
    for (const int number : {7, 7, 7, 1}) matches += matcher.feed(number);
    assert(matches == 2);
}
