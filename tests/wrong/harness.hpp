// Correct input and output for each problem, so that a wrong solution shows only its mistake. One
// that defines `mistake` is also tried on every other problem and edition, unless it replaces the
// whole answer. Nothing here uses kmp.hpp: the runner links these files, and must work while a
// learner breaks that one.
#pragma once

#include "../generators/method.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>

using gen::Case;
using gen::Method;
using gen::Methods;
using std::size_t;
using std::string;
using Sizes = std::vector<size_t>;
using Ints = std::vector<int>;

// Right tables and searches, for the parts that a solution does not get wrong.
using gen::longest_borders;
using gen::occurrences;
using gen::right_step;

// The 0-based start of the first match, or -1.
template <class Sequence> long first_start(const Sequence& text, const Sequence& pattern) {
    const Sizes starts = occurrences(text, pattern);
    return starts.empty() ? -1 : static_cast<long>(starts[0]);
}

// The right method, with one part replaced.
template <class Part> Methods with(Part Method::*part, Part wrong, Methods methods = Methods(1)) {
    for (Method& method : methods) method.*part = wrong;
    return methods;
}

inline Methods operator+(Methods forms, const Methods& more) {
    forms.insert(forms.end(), more.begin(), more.end());
    return forms;
}

// Two forms of a mistake that belongs to one problem.
inline Methods either(string (*first)(const Case&), string (*second)(const Case&)) {
    return {with(&Method::answer, first)[0], with(&Method::answer, second)[0]};
}

// The forms of a wrong step. A file's `main` runs the first of its list.
inline Method in_both_loops(const gen::Step& step) {
    return with(&Method::table_step, step, with(&Method::search_step, step))[0];
}

// The pattern and the text are joined, and share one table.
inline Method in_a_joined_table(const gen::Step& step) {
    return with(&Method::joins, true, with(&Method::table_step, step))[0];
}

inline Methods in_the_search(const gen::Step& step) {
    return {with(&Method::search_step, step)[0], in_both_loops(step), in_a_joined_table(step)};
}

inline Methods in_the_table(const gen::Step& step) {
    return {with(&Method::table_step, step)[0], in_both_loops(step), in_a_joined_table(step)};
}

inline Methods anywhere(const gen::Step& step) {
    return {in_both_loops(step), in_the_search(step)[0], in_the_table(step)[0],
            in_a_joined_table(step)};
}

// For a loop that falls back. If a fall does not move, the loop never ends.
inline size_t fall(size_t from, size_t to) {
    if (to == from) throw gen::Endless();
    return to;
}

inline string as_line(size_t number) { return std::to_string(number) + '\n'; }

inline string next_word() {
    string word;
    std::cin >> word;
    return word;
}

inline void print_starts(const Sizes& starts) {
    std::printf("[");
    for (size_t i = 0; i < starts.size(); ++i)
        std::printf(i == 0 ? "%ld" : ", %ld", static_cast<long>(starts[i]));
    std::printf("]\n");
}

inline void all_occurrences(const Methods& mistake) try {
    const Method& how = mistake[0];
    for (Case c; std::getline(std::cin, c.text) && std::getline(std::cin, c.pattern);) {
        const Case read = how.read(c);
        Sizes starts = how.starts(read.text, read.pattern);
        for (size_t& start : starts) start = how.position(start, 0);
        print_starts(starts);
    }
} catch (const gen::Endless&) {
    for (volatile bool stuck = true; stuck;) continue; // as the learner's loop does
}

inline void cyclic_substring(const Methods& mistake) {
    for (string ring, word; std::cin >> ring >> word;)
        std::puts(mistake[0].on_ring(ring, word) ? "yes" : "no");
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

inline Ints scan_steps(int towers) {
    Ints steps;
    for (int previous = scan_int(); --towers > 0; previous += steps.back())
        steps.push_back(scan_int() - previous);
    return steps;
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
