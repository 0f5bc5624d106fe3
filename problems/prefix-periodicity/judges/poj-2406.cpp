// Power Strings: for each line up to ".", the largest K for which it is a K-th power.
//
// Judge:    poj-2406 http://poj.org/problem?id=2406
// Language: G++
// Limits:   3 s, 65536 KB
// Judge:    kattis-powerstrings https://open.kattis.com/problems/powerstrings
// Language: C++
// Limits:   unknown
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../../common/io.hpp"
#include "../powers.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    while (in.next_line(word) && word != ".") out << power_of(word) << '\n';
}

int main() { return io::run(solve); }
