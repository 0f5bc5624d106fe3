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

inline gen::Methods all_mistakes() {
    gen::Methods all;
    for (const Wrong& wrong : wrong_solutions())
        all.insert(all.end(), wrong.mistake.begin(), wrong.mistake.end());
    return all;
}

} // namespace judge
