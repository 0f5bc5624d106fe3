// Starts the check before main. compile.sh defines KMP_SHAPE, from the solution's Input line.
#include "../../io/shapes.hpp"

bool kmp_attach_the_check(io::Cases::Shape shape);

extern const bool kmp_checked = kmp_attach_the_check(io::KMP_SHAPE);
