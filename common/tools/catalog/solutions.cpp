// With no argument, lists the solutions (make list). With the name of a make command, it checks
// that command's variables, and prints the programs of ours that make must build for it.
#include "asked_for.hpp"
#include "builds.hpp"

#include <cstdio>

namespace {

void print_needs(const std::string& command) {
    const tools::Settings settings;
    const tools::Solution solution = tools::asked_for(settings, command).solution;
    if (!settings.source.empty() || !settings.command.empty()) return;
    const tools::Builds builds = tools::builds_of(settings, solution);
    if (settings.tuned && !builds.tuned)
        std::fprintf(stderr, "note: %s\n", tools::note_on_no_tuning(solution).c_str());
    if (command != "run") std::puts(builds.pasted.c_str());
    if (command != "stress") std::puts(builds.checked.c_str());
}

} // namespace

int main(int argc, char** argv) try {
    if (argc > 1) return print_needs(argv[1]), 0;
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
