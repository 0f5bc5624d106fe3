// A Needle in the Haystack: the 0-based starts, one a line, with an empty line between cases.
// The haystack has no bound, so it is streamed.
//
// Judge:    spoj-nhay https://www.spoj.com/problems/NHAY/
// Language: C++ (gcc 8.3)
// Limits:   5 s, 1536 MB
// Compare:  tokens
// Cost:     O(n + m) time, O(m) memory
// Unsure:   the comparison is inferred, the limits second-hand
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string needle;
    std::vector<unsigned> border;
    for (bool first_case = true; in.has_word(); first_case = false) {
        const std::size_t length = in.require_length("the needle's length");
        in.require_line_end();
        in.require_line(needle, "a needle");
        in.check_length(needle, length);
        if (!in.has_line()) in.fail_at_end("a haystack");

        if (!first_case) out << '\n';
        kmp::prefix_function(needle, border);
        std::size_t matched = 0;
        char letter = 0;
        for (std::streamoff end = 1; in.next_letter(letter); ++end) { // it may pass 32 bits
            matched = kmp::extend(needle, border, matched, letter);
            if (matched == length) out << end - std::streamoff(length) << '\n';
        }
    }
}

int main() { return io::run(solve); }
