// `cin >> cases` leaves the line end unread, so the first getline reads an empty line.
// The cure is getline(std::cin >> std::ws, a).
//
// Problem:  atcoder-abc430-e
// Verdict:  WA
// Mistake:  getline comes after `cin >>`, and reads the empty rest of that line
// See:      problems/cyclic-substring/README.md#pitfalls
#include "harness.hpp"

int main() {
    int cases = 0;
    std::cin >> cases;
    for (string a, b; cases-- > 0 && std::getline(std::cin, a) && std::getline(std::cin, b);)
        std::cout << first_start(a + a, b) << '\n';
}
