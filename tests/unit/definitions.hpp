// The definitions as code, for the tests to compare with.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

using Sizes = std::vector<std::size_t>;

// Falling, with the empty border last.
inline Sizes borders_of(const std::string& word) {
    Sizes lengths;
    for (std::size_t length = word.size(); length-- > 0;)
        if (word.compare(0, length, word, word.size() - length) == 0) lengths.push_back(length);
    return lengths;
}

inline Sizes table_by_definition(const std::string& word) {
    Sizes table;
    for (std::size_t length = 1; length <= word.size(); ++length)
        table.push_back(borders_of(word.substr(0, length))[0]);
    return table;
}

inline Sizes starts_by_definition(const std::string& text, const std::string& pattern) {
    Sizes starts;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start)
        if (text.compare(start, pattern.size(), pattern) == 0) starts.push_back(start);
    return starts;
}
