// Prefixes and Suffixes: each border of a word, and the word itself, with how often it occurs.
//
// Judge:    codeforces-432d https://codeforces.com/problemset/problem/432/D
// Language: GNU G++17
// Limits:   1 s, 256 MB
// Compare:  tokens
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    in.require_word(word, "a word");
    const std::vector<std::size_t> border = kmp::prefix_function(word);
    const std::size_t n = word.size();

    // copies[length] counts that prefix. Wherever a prefix ends, so does its longest border, so
    // each passes its count on, the longest first.
    std::vector<int> copies(n + 1, 1);
    for (std::size_t length = n; length > 0; --length) copies[border[length - 1]] += copies[length];

    std::vector<std::size_t> chain; // the whole word, then its borders
    for (std::size_t length = n; length > 0; length = border[length - 1]) chain.push_back(length);
    out << chain.size() << '\n';
    for (; !chain.empty(); chain.pop_back())
        out << chain.back() << ' ' << copies[chain.back()] << '\n';
}

int main() { return io::run(solve); }
