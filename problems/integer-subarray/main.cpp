// Number Sequence: the first 1-based position at which one array of integers occurs in another.
//
// Judge:    hdu-1711 https://acm.hdu.edu.cn/showproblem.php?pid=1711
// Language: G++
// Limits:   5 s, 32768 KB
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../common/integers.hpp"
#include "../../common/ints_fast.hpp"
#include "../../common/io.hpp"

void solve(io::Input& in, io::Output& out) {
    kmp::fast::Ints text, pattern;
    for (int cases = in.require_count("the number of cases"); cases > 0; --cases) {
        const std::size_t n = in.require_length("the length N");
        const std::size_t m = in.require_length("the length M");
        io::require_integers(in, n, text);
        io::require_integers(in, m, pattern);

        const std::size_t start = kmp::fast::find_first(text, pattern);
        if (start == kmp::npos)
            out << "-1\n";
        else if (m == 0)
            out << "0\n"; // it has no first element to point at
        else
            out << start + 1 << '\n';
    }
}

int main() { return io::run(solve); }
