// With no argument, lists the solutions (make list). With the name of a make command, it
// checks that command's variables, and prints the solution that P names.
#include "asked_for.hpp"

#include <cstdio>

int main(int argc, char** argv) try {
    if (argc > 1) {
        std::puts(tools::asked_for({}, argv[1]).solution.name.c_str());
        return 0;
    }
    const char* const row = "%-24s %-15s %s\n";
    std::printf(row, "P", "Limits", "Address");
    for (const tools::Solution& solution : tools::solutions()) {
        if (!solution.is_edition() && !solution.targets[0].id.empty())
            std::puts(solution.name.c_str());
        for (const tools::Target& target : solution.targets) {
            const std::string name = target.id.empty() ? solution.name : target.id;
            std::printf(row, (name == solution.problem ? name : "  " + name).c_str(),
                        target.limits().c_str(), target.address.c_str());
        }
    }
    tools::Target yours;
    yours.hand_to_learner();
    std::printf("%s; your own code gets %s\n", yours.own_limit_note().c_str(),
                yours.limits().c_str());
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
