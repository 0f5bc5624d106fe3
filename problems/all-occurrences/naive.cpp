// The definition as code: try every start. O(nm) time; it trusts its input.
#include <iostream>
#include <string>

int main() {
    std::string text, pattern;
    while (std::getline(std::cin, text) && std::getline(std::cin, pattern)) {
        const char* separator = "";
        std::cout << '[';
        for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
            if (text.compare(start, pattern.size(), pattern) != 0) continue;
            std::cout << separator << start;
            separator = ", ";
        }
        std::cout << "]\n";
    }
}
