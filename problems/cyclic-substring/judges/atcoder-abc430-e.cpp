// Shift String: the fewest moves of A's first letter to its end that turn A into B, or -1.
//
// Judge:    atcoder-abc430-e https://atcoder.jp/contests/abc430/tasks/abc430_e
// Language: C++23
// Limits:   2 s, 1024 MB
// Compare:  lines
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string a, b;
    for (int cases = in.require_count("the number of cases"); cases > 0; --cases) {
        in.require_word(a, "a word A");
        in.require_word(b, "a word B");
        in.check_length(b, a.size());
        // After k moves, A has become the piece of A + A that starts at index k.
        const std::size_t moves = kmp::find_first(a + a, b);
        out << (moves == kmp::npos ? -1 : static_cast<int>(moves)) << '\n';
    }
}

int main() { return io::run(solve); }
