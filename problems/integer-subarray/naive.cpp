// The definition as code: try every start. O(nm) time; it trusts its input.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    int cases = 0;
    for (cin >> cases; cases > 0; --cases) {
        int n = 0, m = 0;
        cin >> n >> m;
        vector<int> text(n), pattern(m);
        for (int i = 0; i < n; ++i) cin >> text[i];
        for (int i = 0; i < m; ++i) cin >> pattern[i];

        int position = m == 0 ? 0 : -1;
        for (int start = 0; position == -1 && start + m <= n; ++start)
            if (equal(pattern.begin(), pattern.end(), text.begin() + start)) position = start + 1;
        cout << position << '\n';
    }
}
