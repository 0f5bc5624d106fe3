// String Matching: for each pattern line and text line, the 0-based starts on one line.
//
// Judge:    kattis-stringmatching https://open.kattis.com/problems/stringmatching
// Language: C++
// Limits:   1 s, 1024 MB
// Compare:  tokens
// Cost:     O(n + m) time and memory
// Unsure:   the limits are second-hand
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string pattern, text;
    while (in.next_line(pattern)) {
        in.require_line(text, "a text after this pattern");
        const std::vector<std::size_t> starts = kmp::find_all(text, pattern);
        for (std::size_t i = 0; i < starts.size(); ++i) out << (i == 0 ? "" : " ") << starts[i];
        out << '\n';
    }
}

int main() { return io::run(solve); }
