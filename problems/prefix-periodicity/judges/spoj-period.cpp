// Period: as POJ 1961, but the number of cases comes first and no 0 closes the input.
//
// Judge:    spoj-period https://www.spoj.com/problems/PERIOD/
// Language: C++ (gcc 8.3)
// Limits:   3 s, 1536 MB
// Compare:  exact
// Cost:     O(n) time and memory
#include "../period_cases.hpp"

void solve(io::Input& in, io::Output& out) {
    const int cases = in.require_count("the number of cases");
    for (int done = 0; done < cases; ++done)
        answer_case(in, out, done + 1, in.require_length("a length"));
}

int main() { return io::run(solve); }
