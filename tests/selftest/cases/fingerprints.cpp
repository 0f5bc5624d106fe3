// Prints a hash of every generated case, and of the small files of make stress. CI builds it with
// two compilers, and both must print the same.
#include "../../judge/generated.hpp"

#include <iostream>

int main() {
    using namespace judge;
    for (const auto& [name, format] : gen::formats()) {
        for (const TestCase& one : generated_cases(choose(name)))
            std::cout << name << ' ' << one.name() << ' ' << fingerprint(one.make().input) << '\n';
        gen::Random random(1);
        std::string small;
        for (int i = 0; i < 200; ++i) small += format.input(gen::small_file(random, format, 40));
        std::cout << name << " small " << fingerprint(small) << '\n';
    }
}
