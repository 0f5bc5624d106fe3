// A Needle in the Haystack: the 0-based starts, one a line, with an empty line between cases.
// The haystack has no bound, so it is streamed. That the judge compares tokens is inferred.
//
// Judge:    spoj-nhay https://www.spoj.com/problems/NHAY/
// Language: C++ (gcc 8.3)
// Limits:   unknown
// Compare:  tokens
// Cost:     O(n + m) time, O(m) memory
#include "../../../common/io.hpp"
#include "../../../common/kmp.hpp"

void solve(io::Input& in, io::Output& out) {
    std::string needle;
    for (bool first_case = true; in.has_word(); first_case = false) {
        const std::size_t length = in.require_length("the needle's length");
        in.require_line_end();
        in.require_line(needle, "a needle");
        in.check_length(needle, length);
        if (!in.has_line()) in.fail_at_end("a haystack");

        if (!first_case) out << '\n';
        kmp::Matcher<char> matcher(needle);
        char letter;
        for (uint64_t end = 1; in.next_letter(letter); ++end)
            if (matcher.feed(letter)) out << end - length << '\n';
    }
}

int main() { return io::run(solve); }
