// Period: which prefixes of a word are a block written K > 1 times.
//
// Judge:    poj-1961 http://poj.org/problem?id=1961
// Language: G++
// Limits:   3 s, 30000 KB
// Judge:    hdu-1358 https://acm.hdu.edu.cn/showproblem.php?pid=1358
// Language: G++
// Limits:   1 s, 32768 KB
// Judge:    uva-1328 https://onlinejudge.org/external/13/1328.pdf
// Language: C++11
// Limits:   unknown
// Compare:  exact
// Cost:     O(n) time and memory
// Unsure:   UVa's format is inferred
#include "../../common/io.hpp"
#include "../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    std::vector<unsigned> border;
    for (int number = 1; in.has_word(); ++number) {
        const std::size_t n = in.require_length("a length");
        if (n == 0) break;
        in.require_word(word, "a word after its length");
        in.check_length(word, n);
        kmp::prefix_function(word, border);

        out << "Test case #" << number << '\n';
        for (unsigned length = 2; length <= n; ++length) {
            // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
            const unsigned period = length - border[length - 1];
            if (period < length && length % period == 0)
                out << length << ' ' << length / period << '\n';
        }
        out << '\n';
    }
}

int main() { return io::run(solve); }
