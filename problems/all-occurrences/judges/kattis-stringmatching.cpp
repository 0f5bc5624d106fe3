// String Matching: for each pattern line and text line, the 0-based starts on one line.
// The time limit is second-hand.
//
// Judge:    kattis-stringmatching https://open.kattis.com/problems/stringmatching
// Language: C++
// Limits:   1 s, unknown
// Compare:  tokens
// Cost:     O(n + m) time and memory
#include "../../../common/io.hpp"
#include "../../../common/kmp_fast.hpp"
#include "../../../common/lists.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string pattern, text;
    while (in.next_line(pattern)) {
        in.require_line(text, "a text after this pattern");
        kmp::fast::for_each_match(text, pattern, io::Spaced(out));
        out << '\n';
    }
}

int main() { return io::run(solve); }
