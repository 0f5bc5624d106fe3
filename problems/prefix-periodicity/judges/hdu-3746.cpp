// Cyclic Nacklace: the fewest letters to add at the ends of a word to get two or more whole blocks.
// This follows the statement, but HDU's own answers may follow the smallest period.
//
// Judge:    hdu-3746 https://acm.hdu.edu.cn/showproblem.php?pid=3746
// Language: G++
// Limits:   1 s, 32768 KB
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string word;
    std::vector<unsigned> border;
    for (int cases = in.require_count("the number of cases"); cases > 0; --cases) {
        in.require_word(word, "a word");
        kmp::prefix_function(word, border);
        // Each border gives a period, whose last block is to be completed. The smallest period is
        // not always the cheapest. With no border, the word must be written again.
        const std::size_t n = word.size();
        std::size_t fewest = n;
        for (std::size_t length = border.back(); length > 0; length = border[length - 1]) {
            const std::size_t period = n - length, missing = (period - n % period) % period;
            if (missing < fewest) fewest = missing;
        }
        out << fewest << '\n';
    }
}

int main() { return io::run(solve); }
