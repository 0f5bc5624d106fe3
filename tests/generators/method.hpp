// A way to solve the problems, in parts, so that a mistake can replace one part and be tried on
// every problem. With no part replaced, it answers by the Z-function.
#pragma once

#include "oracle.hpp"

#include <functional>

namespace gen {

// The problems about one word leave the pattern empty. Where letters stand for numbers, `values`
// picks how large those are; 0 is the simplest.
struct Case {
    std::string text, pattern;
    int values = 0;
};

// The new `matched` after one more letter. After a whole match, pattern[matched] is the string's
// closing 0, which equals no letter.
using Step = std::function<std::size_t(const std::string& pattern, const Numbers& border,
                                       std::size_t matched, char next)>;

// A step throws this where a learner's loop would never end. Format::output then gives `no_end`.
struct Endless {};
const char* const no_end = "(it does not end)\n";

// Where to fall back to, from a `matched` above 0.
using Fall = std::size_t (*)(const Numbers& border, std::size_t matched);

inline std::size_t right_fall(const Numbers& border, std::size_t matched) {
    return border[matched - 1];
}

inline std::size_t right_step(const std::string& pattern, const Numbers& border,
                              std::size_t matched, char next) {
    while (matched > 0 && pattern[matched] != next) matched = border[matched - 1];
    return matched + (pattern[matched] == next);
}

struct Method {
    using Word = const std::string&;

    // The parts.
    Step table_step = nullptr, search_step = nullptr;
    Fall after_match = right_fall; // null leaves it to the step's loop, as kmp::extend does
    bool joins = false;            // it has no search, only the table of pattern + separator + text
    Numbers (*table)(Word word) = nullptr;
    std::size_t (*first_matched)(const Numbers& border) = nullptr; // before the first letter
    Numbers (*find_all)(Word text, Word pattern) = nullptr;
    bool (*search_ring)(Word ring, Word word) = nullptr;
    bool (*search_rotations)(Word ring, Word word) = nullptr;
    Case (*read)(const Case& written) = [](const Case& written) { return written; };
    // What is printed for a 0-based start, where the judge counts from `base`.
    std::size_t (*position)(std::size_t start, std::size_t base) =
        [](std::size_t start, std::size_t base) { return start + base; };
    // The largest K for which a word with this longest border is a K-th power.
    std::size_t (*power)(std::size_t length, std::size_t border) = [](std::size_t length,
                                                                      std::size_t border) {
        return length % (length - border) == 0 ? length / (length - border) : 1;
    };
    // The whole answer, for a mistake that belongs to one problem.
    std::string (*answer)(const Case&) = nullptr;

    // What a format's answer is written with.
    Numbers borders(Word word) const {
        if (table) return table(word);
        if (!table_step) return longest_borders(word);
        Numbers border(word.size());
        for (std::size_t i = 1; i < word.size(); ++i)
            border[i] = table_step(word, border, border[i - 1], word[i]);
        return border;
    }

    std::size_t step(Word pattern, const Numbers& border, std::size_t matched, char next) const {
        if (matched == pattern.size() && after_match) matched = after_match(border, matched);
        return search_step ? search_step(pattern, border, matched, next)
                           : right_step(pattern, border, matched, next);
    }

    std::size_t matched_at_first(const Numbers& border) const {
        return first_matched && !border.empty() ? first_matched(border) : 0;
    }

    bool searches_by_steps() const {
        return table_step || search_step || after_match != right_fall || first_matched;
    }

    // A mistake can give a start below 0. It wraps round, and is printed with its sign.
    Numbers starts(Word text, Word pattern, bool may_overlap = true) const {
        if (find_all && !pattern.empty()) return find_all(text, pattern);
        if (pattern.empty() || !searches_by_steps()) return occurrences(text, pattern);
        if (joins) return starts_in_joined(text, pattern);
        const Numbers border = borders(pattern);
        Numbers found;
        for (std::size_t i = 0, matched = matched_at_first(border); i < text.size(); ++i) {
            matched = step(pattern, border, matched, text[i]);
            if (matched == pattern.size()) found.push_back(i + 1 - matched);
            if (matched == pattern.size() && !may_overlap) matched = 0;
        }
        return found;
    }

    Numbers starts_in_joined(Word text, Word pattern) const {
        const Numbers border = borders(pattern + '\n' + text);
        Numbers found;
        for (std::size_t i = 0; i < border.size(); ++i)
            if (border[i] == pattern.size()) found.push_back(i - 2 * pattern.size());
        return found;
    }

    bool on_ring(Word ring, Word word) const {
        if (search_ring) return search_ring(ring, word);
        return word.size() <= ring.size() && !starts(ring + ring, word).empty();
    }

    bool is_rotation(Word ring, Word word) const {
        if (search_rotations) return search_rotations(ring, word);
        return word.size() == ring.size() && on_ring(ring, word);
    }
};

// The forms that one mistake takes in learners' code. The first is the plainest.
using Methods = std::vector<Method>;

} // namespace gen
