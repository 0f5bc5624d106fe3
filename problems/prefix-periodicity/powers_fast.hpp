// for_each_power of powers.hpp: the same calls and O(n) bound, but most words need no table.
#ifndef KMP_POWERS_FAST_HPP
#define KMP_POWERS_FAST_HPP

#include "../../common/scanner.hpp"
#include "powers.hpp"

#include <string>

// Tries each period in turn, by comparing the word with itself moved that far.
template <class Scan, class Visit> void scan_powers(const std::string& word, Visit visit) {
    const std::size_t n = word.size();
    Scan scanner(word.data(), word.data(), n);
    for (std::size_t period = 1; period <= n / 2;) {
        if (scanner.tired()) return for_each_power(word, visit, 2 * period);
        const std::size_t overlap = scanner.agree(period, n - period);
        for (std::size_t power = 2; power * period <= period + overlap; ++power)
            visit(unsigned(power * period), unsigned(power));
        if (overlap > period) period = overlap; // by the Overlap lemma of the editorial
        ++period;
        if (period >= Scan::word) period = scanner.skip(period, n / 2, 1);
    }
}

template <class Visit> void for_each_power_fast(const std::string& word, Visit visit) {
    scan_powers<kmp::fast::Scanner>(word, visit);
}

#endif
