// The definition as code: look inside every rotation. O(n^2 m) time; it trusts its input.
#include <iostream>
#include <string>

int main() {
    std::string ring, word;
    while (std::cin >> ring >> word) {
        bool found = false;
        for (std::size_t cut = 0; cut < ring.size(); ++cut) {
            const std::string rotation = ring.substr(cut) + ring.substr(0, cut);
            if (rotation.find(word) != std::string::npos) found = true;
        }
        std::cout << (found ? "yes\n" : "no\n");
    }
}
