// Finding Periods: all the periods of a word, rising. Each is its length less a border.
//
// Judge:    cses-1733 https://cses.fi/problemset/task/1733
// Language: C++
// Limits:   1 s, 512 MB
// Compare:  tokens
// Cost:     O(n) time and memory
#include "../../../common/io.hpp"
#include "../../../common/lists.hpp"
#include "../powers.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    in.require_word(word, "a word");
    const Borders chain = all_borders(word);
    io::Spaced write(out);
    for (std::size_t i = 0; i < chain.size(); ++i) write(word.size() - chain[i]);
    out << '\n';
}

int main() { return io::run(solve); }
