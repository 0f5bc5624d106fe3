// Period: which prefixes of a word are a block written K > 1 times. UVa's format is inferred.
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
#include "period_cases.hpp"

void solve(io::Input& in, io::Output& out) {
    for (int number = 1; in.has_word(); ++number) {
        const std::size_t length = in.require_length("a length");
        if (length == 0) break;
        answer_case(in, out, number, length);
    }
}

int main() { return io::run(solve); }
