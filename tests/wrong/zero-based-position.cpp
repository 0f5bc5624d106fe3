// The library counts from 0, and this judge from 1.
//
// Problem:  integer-subarray
// Verdict:  WA
// Mistake:  positions count from 0 where the judge counts from 1
// See:      section 7 of the lesson
#include "harness.hpp"

size_t position(size_t start, size_t /* the judge's base */) { return start; }

const Methods mistake = with(&Method::position, position);

int main() { integer_subarray(first_start<Ints>); }
