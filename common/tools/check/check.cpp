// The check of the input. make compiles it once, and links it into each program of build/bin whose
// header has an Input line.
#include "../../io/check.hpp"
#include "../../io/utf16.hpp"

bool kmp_attach_the_check(io::Cases::Shape shape) {
    static const std::ios::Init streams; // before main, cin and cout may not exist yet
    std::ios::sync_with_stdio(false);    // the solution's own call then changes nothing
    io::check(shape);
    return true;
}
