// One case of "Period", which the judges frame in two ways.
#ifndef KMP_PERIOD_CASES_HPP
#define KMP_PERIOD_CASES_HPP

#include "../../common/borders_fast.hpp"
#include "../../common/io.hpp"
#include "powers.hpp"

// Reads a word of the announced length, and lists its prefixes that are powers.
inline void answer_case(io::Input& in, io::Output& out, int number, std::size_t announced) {
    static std::string word; // both kept between cases, to reuse their memory
    static Borders border;
    in.require_word(word, "a word after its length");
    in.check_length(word, announced);
    kmp::fast::prefix_function(word, border);

    out << "Test case #" << number << '\n';
    for (unsigned length = 2; length <= announced; length = next_candidate(border, length)) {
        const unsigned power = power_of_prefix(border, length);
        if (power > 1) out << length << ' ' << power << '\n';
    }
    out << '\n';
}

#endif
