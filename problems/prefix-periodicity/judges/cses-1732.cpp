// Finding Borders: the lengths of the borders of a word, rising, without the empty one.
//
// Judge:    cses-1732 https://cses.fi/problemset/task/1732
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
    for (std::size_t i = chain.size() - 1; i > 0; --i) write(chain[i - 1]);
    out << '\n';
}

int main() { return io::run(solve); }
