// What is known of each judge's compiler. Most of it is second-hand.
#pragma once

#include "support/text.hpp"

namespace tools {

enum class Compiler {
    current,
    old,    // before GCC 8: it lacks newer syntax, and lets a function end without its return
    unknown // taken to be old
};

struct Judge {
    std::string prefix, name;   // a judge's problem is named <prefix>-<number>
    std::vector<int> standards; // the default, then the others that one can pick there
    Compiler compiler = Compiler::current;
    bool on_windows = false;
    std::vector<std::string> macros = {"ONLINE_JUDGE"};
    std::size_t source_limit = 65536; // bytes; the usual figure where none is known
};

const std::size_t smallest_source_limit = 40000; // quoted for UVa, and disputed

inline Judge judge_of(const std::string& id) {
    const std::vector<std::string> usual = {"ONLINE_JUDGE"};
    const bool windows = true, not_windows = false;
    const Judge all[] = {
        {"aizu", "Aizu", {17, 14, 11, 98}},
        {"atcoder", "AtCoder", {23}},
        {"codeforces", "Codeforces", {17, 20, 23}, Compiler::current, windows, usual, 64000},
        {"cses", "CSES", {17, 20, 11}, Compiler::current, not_windows, usual, 128000},
        {"gfg", "GeeksforGeeks", {14}, Compiler::unknown},
        {"hdu", "HDU", {11}, Compiler::unknown, windows},
        {"kattis", "Kattis", {23}, Compiler::current, not_windows, {}},
        {"leetcode", "LeetCode", {23}},
        {"luogu", "Luogu", {14, 17, 20, 23, 11, 98}},
        {"poj", "POJ", {98}, Compiler::old, windows},
        {"spoj", "SPOJ", {14}, Compiler::current, not_windows, usual, 50000},
        {"uva", "UVa", {11, 98}, Compiler::old, not_windows, usual, smallest_source_limit},
    };
    for (const Judge& judge : all)
        if (starts_with(id, judge.prefix + '-')) return judge;
    return {"", "", {23}};
}

} // namespace tools
