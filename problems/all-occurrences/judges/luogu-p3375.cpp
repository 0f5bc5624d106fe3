// KMP template: the 1-based starts, one a line, and then the pattern's prefix function.
//
// Judge:    luogu-p3375 https://www.luogu.com.cn/problem/P3375
// Language: C++14 or newer
// Limits:   unknown
// Compare:  lines
// Cost:     O(n + m) time and memory
#include "../../../common/io.hpp"
#include "../../../common/kmp_fast.hpp"
#include "../../../common/lists.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string text, pattern;
    in.require_word(text, "a text");
    in.require_word(pattern, "a pattern");
    kmp::fast::for_each_match(text, pattern, io::OnePerLine(out, 1));

    const std::vector<std::size_t> border = kmp::prefix_function(pattern);
    std::for_each(border.begin(), border.end(), io::Spaced(out));
    out << '\n';
}

int main() { return io::run(solve); }
