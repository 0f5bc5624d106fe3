// Usage: suite [--needs | PROGRAM...]
#include "make_selftest.hpp"
#include "make_test.hpp"
#include "needs.hpp"

int main(int argc, char** argv) {
    using namespace judge;
    return as_main([&] {
        const Command arguments(argv + 1, argv + argc);
        if (arguments.empty()) return run_the_tests({});
        return arguments[0] == "--needs" ? print_needs({}) : run_the_selftests({}, arguments);
    });
}
