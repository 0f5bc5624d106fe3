// MUH and Cube Walls: how many windows of one array equal another array plus a constant.
//
// Judge:    codeforces-471d https://codeforces.com/problemset/problem/471/D
// Language: GNU G++17
// Limits:   2 s, 256 MB
// Input:    two_walls
// Compare:  tokens
// Cost:     O(n + w) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/kmp.hpp"

#include <iostream>
#include <vector>
using namespace std;

// Reads the heights of a wall, and returns the steps from each to the next.
vector<int> read_steps(int towers) {
    vector<int> steps;
    for (int i = 0, previous = 0, height = 0; i < towers && cin >> height; ++i) {
        if (i > 0) steps.push_back(height - previous);
        previous = height;
    }
    return steps;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int n = 0, w = 0;
    cin >> n >> w;
    const vector<int> text = read_steps(n);
    const vector<int> pattern = read_steps(w);
    // Raising a wall keeps its steps. A single tower has none, and so matches everywhere.
    cout << kmp::count(text, pattern) << '\n';
}
