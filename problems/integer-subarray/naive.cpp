// The definition as code: try every start. O(nm) time; it trusts its input.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
    int cases = 0;
    for (std::cin >> cases; cases > 0; --cases) {
        int n = 0, m = 0;
        std::cin >> n >> m;
        std::vector<int> text(n), pattern(m);
        for (int i = 0; i < n; ++i) std::cin >> text[i];
        for (int i = 0; i < m; ++i) std::cin >> pattern[i];

        int position = m == 0 ? 0 : -1;
        for (int start = 0; position == -1 && start + m <= n; ++start)
            if (std::equal(pattern.begin(), pattern.end(), text.begin() + start))
                position = start + 1;
        std::cout << position << '\n';
    }
}
