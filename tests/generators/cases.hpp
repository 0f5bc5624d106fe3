// Makes cases for any format, the same on every machine.
#pragma once

#include "format.hpp"

namespace gen {

// In one file, where the statement sets no bound. A right solution may clear large arrays for each.
const std::size_t many_cases = 2000;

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

// The pieces of some patterns whose prefixes have long chains of borders.
std::vector<Case> table_cases(const Format& format);

// A few small files on which the wrong methods go wrong, and then the table cases.
std::vector<Recipe> traps(const Format& format, Methods wrong, std::uint64_t seed);

} // namespace gen
