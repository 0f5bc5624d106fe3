// For the drivers, which give a class Solution a main and are not submitted. A driver is compiled
// after prelude.hpp and the solution, and its header gives the Signature that it calls.
#ifndef KMP_DRIVER_HPP
#define KMP_DRIVER_HPP

#undef main
#undef int // "#define int long long" is the solution's own affair

// A solution that does not use our reader may have an `io` or a `kmp` of its own.
#ifndef KMP_ERROR_HPP
#define io driver_io
#endif
#ifndef KMP_APPEND_HPP
#define kmp driver_kmp
#endif
// g++ would spend most of a class's build on optimizing the reader, which runs as fast without.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC push_options
#pragma GCC optimize("Og")
#endif
#include "../../io.hpp"
#include "examples.hpp"

namespace driver {

inline Examples& examples(io::Input& in) {
    static Examples of_the_only_input(in);
    return of_the_only_input;
}

inline bool has_case(io::Input& in) { return examples(in).has_argument(); }
inline std::string string_argument(io::Input& in, const char* name) {
    return examples(in).string_argument(name);
}
inline std::vector<int> array_argument(io::Input& in, const char* name) {
    return examples(in).array_argument(name);
}

// LeetCode judges only what a method returns, so whatever it prints is sent to standard error.
inline int run_ignoring_prints(void (*drive)(io::Input&, io::Output&)) {
#ifdef KMP_POSIX
    std::FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
    if (answers && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0) return io::run(drive, answers);
#endif
    return io::run(drive);
}

} // namespace driver

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC pop_options
#endif

#endif
