// The definition as code: try every start. O(nm) time; it trusts its input.
#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    string text, pattern;
    while (getline(cin, text) && getline(cin, pattern)) {
        const char* separator = "";
        cout << '[';
        for (size_t start = 0; start + pattern.size() <= text.size(); ++start) {
            if (text.compare(start, pattern.size(), pattern) != 0) continue;
            cout << separator << start;
            separator = ", ";
        }
        cout << "]\n";
    }
}
