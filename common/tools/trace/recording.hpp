// Runs the real kmp.hpp on letters that note every comparison made between them.
#pragma once

#include "../../kmp.hpp"

#include <string>

namespace tools {

// pattern[matched] was compared with the letter at index `at`.
struct Comparison {
    std::size_t at, matched;
    bool equal;

    std::size_t start() const { return at - matched; } // where the pattern lay
};

struct Recording {
    std::vector<Comparison> table, search;
    std::vector<std::size_t> border, starts;
};

struct RecordingLetter {
    char value;
    std::size_t index;
    std::vector<Comparison>* log;

    // kmp::extend puts the pattern's letter on the left.
    bool operator==(const RecordingLetter& next) const {
        next.log->push_back({next.index, index, value == next.value});
        return value == next.value;
    }
};

inline Recording record(const std::string& text, const std::string& pattern) {
    const auto letters = [](const std::string& word, std::vector<Comparison>& log) {
        std::vector<RecordingLetter> all;
        for (const char letter : word) all.push_back({letter, all.size(), &log});
        return all;
    };
    Recording recording;
    recording.starts =
        kmp::find_all(letters(text, recording.search), letters(pattern, recording.table));
    recording.border = kmp::prefix_function(pattern);
    return recording;
}

// The comparisons that the naive search makes at the starts up to and including `last`.
inline std::size_t naive_comparisons(const std::string& text, const std::string& pattern,
                                     std::size_t last) {
    std::size_t count = 0;
    for (std::size_t start = 0; start <= last && start + pattern.size() <= text.size(); ++start) {
        for (std::size_t i = 0; i < pattern.size(); ++i) {
            ++count;
            if (text[start + i] != pattern[i]) break;
        }
    }
    return count;
}

} // namespace tools
