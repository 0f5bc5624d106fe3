// Answers for full-size cases, from the Z-function. Nothing here uses borders' fallbacks or
// kmp.hpp, and make selftest checks it against brute force.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace gen {

using Numbers = std::vector<std::size_t>;

// z[i] is the length of the longest common prefix of s and s[i..]; z[n] is 0.
template <class Sequence> Numbers z_function(const Sequence& s) {
    const std::size_t n = s.size();
    Numbers z(n + 1);
    z[0] = n;
    for (std::size_t i = 1, left = 0, right = 0; i < n; ++i) {
        if (i < right) z[i] = std::min(right - i, z[i - left]);
        while (i + z[i] < n && s[z[i]] == s[i + z[i]]) ++z[i];
        if (i + z[i] > right) {
            left = i;
            right = i + z[i];
        }
    }
    return z;
}

template <class Sequence> Numbers occurrences(const Sequence& text, const Sequence& pattern) {
    Sequence joined = pattern;
    joined.insert(joined.end(), text.begin(), text.end());
    const Numbers z = z_function(joined);
    Numbers starts;
    for (std::size_t start = 0; start <= text.size(); ++start)
        if (z[pattern.size() + start] >= pattern.size()) starts.push_back(start);
    return starts;
}

// Rising, with n itself last.
inline Numbers periods(const std::string& word) {
    const Numbers z = z_function(word);
    Numbers all;
    for (std::size_t period = 1; period <= word.size(); ++period)
        if (period + z[period] == word.size()) all.push_back(period);
    return all;
}

// For each prefix length, the largest K for which that prefix is a K-th power.
inline Numbers powers(const std::string& word) {
    const Numbers z = z_function(word);
    Numbers power(word.size() + 1, 1);
    for (std::size_t block = 1; block <= word.size(); ++block)
        for (std::size_t k = 2; k * block <= block + z[block]; ++k)
            power[k * block] = std::max(power[k * block], k);
    return power;
}

// The prefix function: the earliest copy of a prefix that covers index i gives its border.
template <class Sequence> Numbers longest_borders(const Sequence& word) {
    const Numbers z = z_function(word);
    Numbers border(word.size());
    for (std::size_t start = 1, done = 0; start < word.size(); ++start)
        for (done = std::max(done, start); done < start + z[start]; ++done)
            border[done] = done - start + 1;
    return border;
}

} // namespace gen
