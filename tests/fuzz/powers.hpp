// The powers among a word's prefixes in two ways, for the unit tests and the fuzzer. Only one file
// of a program may include this.
#pragma once

#include <cstdlib>

#define main main_of_the_solution
#include "../../problems/prefix-periodicity/fast.cpp" // NOLINT(bugprone-suspicious-include)
#undef main

inline std::string line_of(std::size_t length, std::size_t k) {
    return std::to_string(length) + ' ' + std::to_string(k) + '\n';
}

// By the border table, which the tuned program does not use.
inline std::string plain_powers(const std::string& word) {
    const std::vector<std::size_t> border = kmp::prefix_function(word);
    std::string lines;
    for (std::size_t length = 2; length <= word.size(); ++length)
        if (const std::size_t period = length - border[length - 1];
            period < length && length % period == 0)
            lines += line_of(length, length / period);
    return lines;
}

inline std::string fast_powers(const std::string& word) {
    char* bytes = nullptr;
    std::size_t size = 0;
    std::FILE* const file = open_memstream(&bytes, &size);
    io::Output out(file);
    write_powers(word, out);
    out.flush();
    std::fclose(file);
    std::string lines(bytes, size);
    std::free(bytes);
    return lines;
}
