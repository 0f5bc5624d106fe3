// Makes cases for any format, the same on every machine.
#pragma once

#include "format.hpp"

namespace gen {

// Turns the letters a, b, c, ... into those of an alphabet, going round it if it is short.
std::string spelled(std::string word, const std::string& alphabet);

// Rich in borders and near misses, with a text of about `longest` letters at most.
Case small_case(Random& random, const Format& format, std::size_t longest);

// Most files hold several cases, so that state left over from one shows in the next.
std::vector<Case> small_file(Random& random, const Format& format, std::size_t longest);

// The extremes of the statement, the shapes that trouble searches, and the format's extras. Some
// shapes tell as much at a smaller size, and get the full one only on request.
std::vector<Recipe> shapes(const Format& format, bool all_full_size);

// Each slip in the step of KMP, in each place: the table, the search, both, and one table over
// pattern, separator and text. With no search, only the table is left.
Methods slips(bool with_a_search = true);

// A few small files on which the mistakes and the slips go wrong, for all those that can.
std::vector<Recipe> traps(const Format& format, const Methods& mistakes, std::uint64_t seed);

} // namespace gen
