// Runs one of the wrong solutions. Usage: run-wrong tests/wrong/NAME.cpp
#include "wrong.hpp"

int main(int argc, char** argv) {
    for (const judge::Wrong& wrong : judge::wrong_solutions()) {
        if (argc != 2 || wrong.source != argv[1]) continue;
        wrong.run();
        return 0;
    }
    return 2;
}
