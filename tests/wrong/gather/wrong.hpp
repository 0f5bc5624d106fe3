// The files of tests/wrong/, as gather.sh links them into a program.
#pragma once

#include "../../generators/method.hpp"

namespace judge {

struct Wrong {
    std::string source;
    void (*run)();
    gen::Methods mistake; // empty if it belongs to one format only
};

std::vector<Wrong> wrong_solutions();

} // namespace judge
