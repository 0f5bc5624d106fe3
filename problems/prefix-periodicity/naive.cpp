// The definition as code: for every prefix, write out every block. O(n^3) time; it trusts its
// input.
#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    size_t n;
    string word;
    for (int number = 1; cin >> n && n != 0 && cin >> word; ++number) {
        cout << "Test case #" << number << '\n';
        for (size_t length = 2; length <= n; ++length) {
            for (size_t power = length; power > 1; --power) {
                string copies;
                for (size_t i = 0; i < power; ++i) copies += word.substr(0, length / power);
                if (copies != word.substr(0, length)) continue;
                cout << length << ' ' << power << '\n';
                break;
            }
        }
        cout << '\n';
    }
}
