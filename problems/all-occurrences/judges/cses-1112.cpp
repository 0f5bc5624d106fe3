// Required Substring: how many words of n letters from A to Z contain a pattern, modulo 10^9 + 7.
//
// Judge:    cses-1112 https://cses.fi/problemset/task/1112
// Language: C++
// Limits:   1 s, 512 MB
// Compare:  tokens
// Cost:     O(26 m (n + m)) time, O(26 m) memory
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

const int modulus = 1000000007, letters = 26;

void solve(io::Input& in, io::Output& out) {
    const std::size_t n = in.require_length("the length n");
    std::string pattern;
    in.require_word(pattern, "a pattern");
    const std::size_t m = pattern.size();
    if (pattern.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos)
        in.fail("a pattern of the capitals A to Z", "another letter");
    if (double(n + m) * double(m) > 1e7) // about 100 times the judge's largest case
        in.fail("a smaller n or a shorter pattern: (n + m) * m may be at most 10^7", "more");
    const std::vector<std::size_t> border = kmp::prefix_function(pattern);

    // The search as an automaton. Once the pattern has occurred, it stays in state m.
    std::vector<std::vector<std::size_t> > next(m + 1, std::vector<std::size_t>(letters, m));
    for (std::size_t matched = 0; matched < m; ++matched)
        for (int letter = 0; letter < letters; ++letter)
            next[matched][letter] = kmp::extend(pattern, border, matched, char('A' + letter));

    std::vector<int> words(m + 1); // how many words of this length lead to each state
    words[0] = 1;
    for (std::size_t length = 0; length < n; ++length) {
        std::vector<int> longer(m + 1);
        for (std::size_t matched = 0; matched <= m; ++matched) {
            for (int letter = 0; letter < letters; ++letter) {
                const std::size_t to = next[matched][letter];
                longer[to] = (longer[to] + words[matched]) % modulus;
            }
        }
        words.swap(longer);
    }
    out << words[m] << '\n';
}

int main() { return io::run(solve); }
