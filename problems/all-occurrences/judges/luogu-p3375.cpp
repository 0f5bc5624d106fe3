// KMP template: the 1-based starts, one a line, and then the pattern's prefix function.
//
// Judge:    luogu-p3375 https://www.luogu.com.cn/problem/P3375
// Language: C++14 or newer
// Limits:   1 s, 512 MB
// Compare:  lines
// Cost:     O(n + m) time and memory
// Unsure:   the limits are second-hand
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string text, pattern;
    in.require_word(text, "a text");
    in.require_word(pattern, "a pattern");
    const std::vector<std::size_t> starts = kmp::find_all(text, pattern);
    for (std::size_t i = 0; i < starts.size(); ++i) out << starts[i] + 1 << '\n';

    const std::vector<std::size_t> border = kmp::prefix_function(pattern);
    for (std::size_t i = 0; i < border.size(); ++i) out << (i == 0 ? "" : " ") << border[i];
    out << '\n';
}

int main() { return io::run(solve); }
