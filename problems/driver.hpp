// For the drivers, which give a class Solution a main and are not submitted. A driver is compiled
// after prelude.hpp and the solution. It reads one argument a line, as LeetCode shows them:
// "text" (the quotes are optional) or [1,2,3].
#ifndef KMP_DRIVER_HPP
#define KMP_DRIVER_HPP

// A solution that does not use our reader may have an `io` of its own.
#ifndef KMP_ERROR_HPP
#define io driver_io
#endif
#include "../common/io.hpp"

#include <climits>
#include <cstdlib>
#include <vector>

namespace driver {

inline std::string string_argument(io::Input& in, const char* name) {
    std::string line;
    in.require_line(line, name);
    const bool quoted = line.size() >= 2 && line[0] == '"' && line[line.size() - 1] == '"';
    return quoted ? line.substr(1, line.size() - 2) : line;
}

inline std::vector<int> array_argument(io::Input& in, const char* name) {
    std::string line;
    in.require_line(line, name);
    std::vector<int> values;
    const char* at = line.c_str() + std::strspn(line.c_str(), " \t");
    while (*at == (values.empty() ? '[' : ',')) {
        char* end;
        errno = 0;
        const long value = std::strtol(at + 1, &end, 10);
        if (end == at + 1 || errno != 0 || value < INT_MIN || value > INT_MAX) break;
        values.push_back(int(value));
        at = end + std::strspn(end, " \t");
    }
    if (values.empty() || *at != ']' || at[1 + std::strspn(at + 1, " \t")] != 0)
        in.fail(name + std::string(" like [1,2,3], of one or more 32-bit integers"), io::quote(at));
    return values;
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

#endif
