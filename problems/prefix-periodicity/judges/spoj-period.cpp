// Period: as POJ 1961, but the number of cases comes first and no 0 closes the input.
//
// Judge:    spoj-period https://www.spoj.com/problems/PERIOD/
// Language: C++ (gcc 8.3)
// Limits:   3 s, 1536 MB
// Compare:  tokens
// Cost:     O(n) time and memory
// Unsure:   the comparison is inferred
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    std::vector<unsigned> border;
    const int cases = in.require_count("the number of cases");
    for (int number = 1; number <= cases; ++number) {
        const std::size_t n = in.require_length("a length");
        in.require_word(word, "a word after its length");
        in.check_length(word, n);
        kmp::prefix_function(word, border);

        out << "Test case #" << number << '\n';
        for (unsigned length = 2; length <= n; ++length) {
            // If the smallest period does not divide the length, no other block fits (Fine-Wilf).
            const unsigned period = length - border[length - 1];
            if (period < length && length % period == 0)
                out << length << ' ' << length / period << '\n';
        }
        out << '\n';
    }
}

int main() { return io::run(solve); }
