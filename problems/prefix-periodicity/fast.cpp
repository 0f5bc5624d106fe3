// main.cpp, tuned for FAST=1: kmp::fast finds where the word recurs, so no table is needed.
#include "../../common/io.hpp"
#include "../../common/kmp_fast.hpp"

// Writes each prefix that is a K-th power with K > 1, shortest first, in O(n).
// common/fast/README.md has the proof.
void write_powers(const std::string& word, io::Output& out) {
    using kmp::fast::Bytes;
    const char* const letters = word.data();
    const std::size_t n = word.size();
    for (std::size_t least = 1; least <= n / 2;) {
        // A block of `least` letters or more can repeat only where those letters recur.
        const std::size_t skipped =
            kmp::fast::find_first(Bytes(letters + least, n / 2), Bytes(letters, least));
        if (skipped == kmp::npos) return;
        const std::size_t period = least + skipped;
        const std::size_t overlap = kmp::fast::detail::agree<kmp::vectors::Baseline>(
            letters + period, letters, least, n - period);
        for (std::size_t power = 2; power * period <= period + overlap; ++power)
            out << power * period << ' ' << power << '\n';
        least = std::max(period, overlap) + 1; // by the Overlap lemma
    }
}

void solve(io::Input& in, io::Output& out) {
    std::string word;
    for (int number = 1; in.has_word(); ++number) {
        const std::size_t length = in.require_length("a length");
        if (length == 0) break;
        in.require_word(word, "a word after its length");
        in.check_length(word, length);

        out << "Test case #" << number << '\n';
        write_powers(word, out);
        out << '\n';
    }
}

int main() { return io::run(solve); }
