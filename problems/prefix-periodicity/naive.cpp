// The definition as code: for every prefix, write out every block. O(n^3) time; it trusts its
// input.
#include <iostream>
#include <string>

int main() {
    std::size_t n;
    std::string word;
    for (int number = 1; std::cin >> n && n != 0 && std::cin >> word; ++number) {
        std::cout << "Test case #" << number << '\n';
        for (std::size_t length = 2; length <= n; ++length) {
            for (std::size_t power = length; power > 1; --power) {
                std::string copies;
                for (std::size_t i = 0; i < power; ++i) copies += word.substr(0, length / power);
                if (copies != word.substr(0, length)) continue;
                std::cout << length << ' ' << power << '\n';
                break;
            }
        }
        std::cout << '\n';
    }
}
