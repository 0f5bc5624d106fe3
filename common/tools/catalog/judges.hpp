// What is known of each judge's compiler and rules. Most of it is second-hand.
#pragma once

#include "../support/text.hpp"

namespace tools {

enum class Compiler {
    current,
    old,    // before GCC 8: it lacks newer syntax, and lets a function end without its return
    unknown // taken to be old
};

enum Trait : unsigned {
    on_windows = 1,
    no_online_judge_macro = 2,
    trims_output = 4,    // spaces at a line's end, and empty lines at the end, are no error
    runs_sanitizers = 8, // AddressSanitizer, and for C++ also UBSan
    ignores_prints = 16, // of a class: only what its method returns is judged
    no_python = 32,
    no_bits_header = 64 // <bits/stdc++.h>
};

struct Judge {
    std::string prefix, name;   // a judge's problem is named <prefix>-<number>
    std::vector<int> standards; // the default, then the others that one can pick there
    Compiler compiler = Compiler::current;
    unsigned traits = 0;
    std::size_t source_limit = 65536; // bytes; the usual figure where none is known
    double java_times = 1, java_extra_seconds = 0;

    bool has(Trait trait) const { return (traits & trait) != 0; }
};

const std::size_t smallest_source_limit = 40000; // quoted for UVa, and disputed

inline Judge judge_of(const std::string& id) {
    static const Judge all[] = {
        {"aizu", "Aizu", {17, 14, 11, 98}},
        {"atcoder", "AtCoder", {23}},
        {"codeforces", "Codeforces", {17, 20, 23}, Compiler::current, on_windows, 64000},
        {"cses", "CSES", {17, 20, 11}, Compiler::current, 0, 128000},
        {"gfg", "GeeksforGeeks", {14}, Compiler::unknown},
        {"hdu", "HDU", {11}, Compiler::unknown, on_windows | no_python, 65536, 2},
        {"kattis", "Kattis", {23}, Compiler::current, no_online_judge_macro},
        {"leetcode", "LeetCode", {23}, Compiler::current, runs_sanitizers | ignores_prints},
        {"luogu", "Luogu", {14, 17, 20, 23, 11, 98}},
        {"poj",
         "POJ",
         {98},
         Compiler::old,
         on_windows | trims_output | no_python | no_bits_header,
         65536,
         3,
         0.15},
        {"spoj", "SPOJ", {14}, Compiler::current, 0, 50000},
        {"uva", "UVa", {11, 98}, Compiler::old, 0, smallest_source_limit},
    };
    for (Judge judge : all) {
        if (id == "hdu-2087") judge.java_times = 1; // on HDU, each statement sets Java's time
        if (starts_with(id, judge.prefix + '-')) return judge;
    }
    return {"", "", {23}};
}

} // namespace tools
