// Every start of a pattern in a text, in the notation of the examples of "Search Pattern" on
// GeeksforGeeks. That judge takes a class, which judges/gfg-search-pattern.cpp provides.
//
// Limits:   unknown
// Compare:  exact
// Cost:     O(n + m) time and memory
#include "../../common/io.hpp"
#include "../../common/kmp_fast.hpp"
#include "../../common/lists.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string text, pattern;
    while (in.next_line(text)) {
        in.require_line(pattern, "a pattern after this text");
        out << '[';
        kmp::fast::for_each_match(text, pattern, io::Spaced(out, ','));
        out << "]\n";
    }
}

int main() { return io::run(solve); }
