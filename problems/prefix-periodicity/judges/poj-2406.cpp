// Power Strings: for each line up to ".", the largest K for which it is a K-th power.
//
// Judge:    poj-2406 http://poj.org/problem?id=2406
// Language: G++
// Limits:   3 s, 65536 KB
// Judge:    kattis-powerstrings https://open.kattis.com/problems/powerstrings
// Language: C++
// Limits:   unknown
// Checker:  tokens
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    std::vector<unsigned> border;
    while (in.next_line(word) && word != ".") {
        kmp::prefix_function(word, border);
        // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
        const std::size_t period = word.size() - border.back();
        out << (word.size() % period == 0 ? word.size() / period : 1) << '\n';
    }
}

int main() { return io::run(solve); }
