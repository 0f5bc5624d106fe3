// The definition as code: look inside every rotation. O(n^2 m) time; it trusts its input.
#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    string ring, word;
    while (cin >> ring >> word) {
        bool found = false;
        for (size_t cut = 0; cut < ring.size(); ++cut) {
            const string rotation = ring.substr(cut) + ring.substr(0, cut);
            if (rotation.find(word) != string::npos) found = true;
        }
        cout << (found ? "yes\n" : "no\n");
    }
}
