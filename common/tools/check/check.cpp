// The check of the input, with every shape. make compiles it once, and links it into each program
// of build/bin whose header has an Input line.
#include "../../io/cases.hpp"

// This object must hold each shape, though nothing here calls it.
#define inline __attribute__((used)) inline
#include "../../io/shapes.hpp"
#undef inline

#include "../../io/check.hpp"

bool kmp_attach_the_check(io::Cases::Shape shape) {
    static const std::ios::Init streams; // before main, cin and cout may not exist yet
    std::ios::sync_with_stdio(false);    // the solution's own call then changes nothing
    io::check(shape);
    return true;
}
