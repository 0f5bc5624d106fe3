// Finds the report of a crash in what a program wrote to standard error.
#pragma once

#include "compare.hpp"

namespace judge {

// Of the sanitizers, Python and Java. After these the exit status is only 1, and no signal comes.
const char* const marks_of_a_runtime[] = {": runtime error: ", "Sanitizer:", "Traceback (most",
                                          "Exception in thread"};
const char* const marks_before_an_abort[] = {"In function:", "Error: attempt to", "Assertion ",
                                             "assertion ",   "terminate called",  "libc++abi: "};

inline bool has_report_of_a_runtime(const std::string& errors) {
    return std::any_of(std::begin(marks_of_a_runtime), std::end(marks_of_a_runtime),
                       [&](const char* mark) { return contains(errors, mark); });
}

// Or npos.
inline std::size_t report_start(const std::string& errors) {
    std::size_t first = errors.find(std::string(65, '=') + "\n=="); // AddressSanitizer's first line
    for (const char* mark : marks_of_a_runtime) first = std::min(first, errors.find(mark));
    for (const char* mark : marks_before_an_abort) first = std::min(first, errors.find(mark));
    return first == std::string::npos ? first : comparing::line_start(errors, first);
}

// An assert of C, C++, Java or Python. Those of the libraries show a bug in the program itself.
inline bool failed_an_assertion(std::string errors) {
    // Python also prints the exceptions that it was handling.
    if (contains(errors, "Traceback (most")) errors.erase(0, errors.rfind("Traceback (most"));
    for (const char* sign :
         {": Assertion `", "Assertion failed: ", "\" java.lang.AssertionError", "\nAssertionError"})
        if (contains(errors, sign)) return !contains(errors, "malloc.c");
    return false;
}

} // namespace judge
