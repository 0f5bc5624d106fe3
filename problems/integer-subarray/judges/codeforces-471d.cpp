// MUH and Cube Walls: how many windows of one array equal another array plus a constant.
//
// Judge:    codeforces-471d https://codeforces.com/problemset/problem/471/D
// Language: GNU G++17
// Limits:   2 s, 256 MB
// Compare:  tokens
// Cost:     O(n + w) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

// Reads the heights of a wall, and returns the steps from each to the next.
std::vector<int> read_steps(io::Input& in, int towers) {
    std::vector<int> steps;
    for (int i = 0, previous = 0; i < towers; ++i) {
        const int height = in.require_count("a height");
        if (i > 0) steps.push_back(height - previous);
        previous = height;
    }
    return steps;
}

void solve(io::Input& in, io::Output& out) {
    const int n = in.require_count("the width n");
    const int w = in.require_count("the width w");
    if (n == 0 || w == 0) in.fail("widths of 1 or more", "0");
    const std::vector<int> text = read_steps(in, n);
    const std::vector<int> pattern = read_steps(in, w);
    // Raising a wall keeps its steps. A single tower has none, and so matches everywhere.
    out << kmp::count(text, pattern) << '\n';
}

int main() { return io::run(solve); }
