// Correct input and output for each problem, so that a wrong solution shows only its mistake.
#pragma once

#include "../../common/kmp.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>

using std::size_t;
using std::string;
using Sizes = std::vector<size_t>;
using Ints = std::vector<int>;

inline void print_starts(const Sizes& starts) {
    std::printf("[");
    for (size_t i = 0; i < starts.size(); ++i) std::printf(i == 0 ? "%zu" : ", %zu", starts[i]);
    std::printf("]\n");
}

inline void all_occurrences(Sizes (*find_all)(const string& text, const string& pattern)) {
    for (string text, pattern; std::getline(std::cin, text) && std::getline(std::cin, pattern);)
        print_starts(find_all(text, pattern));
}

// The search loop around a given table and step.
template <class Step> Sizes search_with(const string& text, const Sizes& border, Step step) {
    Sizes starts;
    for (size_t i = 0, matched = 0; i < text.size(); ++i) {
        matched = step(matched, text[i]);
        if (matched < border.size()) continue;
        starts.push_back(i + 1 - matched);
        matched = border.back();
    }
    return starts;
}

// The table loop around a given step, and then a correct search with that table.
template <class Step> Sizes table_with(const string& text, const string& pattern, Step step) {
    Sizes border(pattern.size());
    for (size_t i = 1; i < pattern.size(); ++i) border[i] = step(border, border[i - 1], pattern[i]);
    return search_with(text, border, [&](size_t matched, char next) {
        return kmp::extend(pattern, border, matched, next);
    });
}

inline void cyclic_substring(bool (*on_ring)(const string& ring, const string& word)) {
    for (string ring, word; std::cin >> ring >> word;)
        std::puts(on_ring(ring, word) ? "yes" : "no");
}

inline void print_if_power(size_t length, size_t border) {
    const size_t period = length - border;
    if (border > 0 && length % period == 0) std::printf("%zu %zu\n", length, length / period);
}

inline void prefix_periodicity(void (*print_case)(const string& word)) {
    string word;
    for (int number = 1, n = 0; std::cin >> n && n != 0 && std::cin >> word; ++number) {
        std::printf("Test case #%d\n", number);
        print_case(word);
    }
}

inline int scan_int() {
    int value = 0;
    return std::scanf("%d", &value) == 1 ? value : 0;
}

inline void integer_subarray(long (*position)(const Ints& text, const Ints& pattern),
                             int (*next_int)() = scan_int) {
    for (int cases = next_int(); cases > 0; --cases) {
        Ints text(next_int()), pattern(next_int());
        for (int& value : text) value = next_int();
        for (int& value : pattern) value = next_int();
        std::printf("%ld\n", position(text, pattern));
    }
}
