// Password: the longest border of a word that also occurs strictly inside it.
//
// Judge:    codeforces-126b https://codeforces.com/problemset/problem/126/B
// Language: GNU G++17
// Limits:   2 s, 256 MB
// Compare:  tokens
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    in.require_word(word, "a word");
    const std::vector<std::size_t> border = kmp::prefix_function(word);

    // A copy of a prefix that ends before the last letter is a border there. So the prefixes that
    // occur inside are those up to this length.
    std::size_t inside = 0;
    for (std::size_t i = 0; i + 1 < word.size(); ++i)
        if (border[i] > inside) inside = border[i];

    std::size_t length = border.back();
    while (length > inside) length = border[length - 1];
    out << (length > 0 ? word.substr(0, length) : "Just a legend") << '\n';
}

int main() { return io::run(solve); }
