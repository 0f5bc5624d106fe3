// Usage: solutions                 lists the solutions: make list
//        solutions check COMMAND   checks the variables of that make command, before any long wait
//        solutions needs COMMAND   prints the programs of ours that make must build for it
#include "asked_for.hpp"
#include "builds.hpp"

#include <cstdio>

namespace {

using namespace tools;

// Nothing if the user's own program is asked for.
std::optional<Builds> our_builds(const Settings& settings) {
    if (!settings.source.empty() || !settings.command.empty()) return std::nullopt;
    return builds_of(settings, choose(settings.problem).solution);
}

void check(const Settings& settings, const std::string& command) {
    const Solution solution = asked_for(settings, command).solution;
    if (const fs::path input = variable("IN"); !input.empty() && !fs::exists(input))
        throw cannot_read(input);
    if (const auto builds = our_builds(settings); builds && settings.tuned && !builds->tuned)
        std::fprintf(stderr, "note: %s\n", note_on_no_tuning(solution).c_str());
}

void print_needs(const Settings& settings, const std::string& command) {
    const std::optional<Builds> builds = our_builds(settings);
    if (builds && command != "run") std::puts(builds->pasted.c_str());
    if (builds && command != "stress") std::puts(builds->checked.c_str());
}

} // namespace

int main(int argc, char** argv) try {
    const std::string action = argc > 2 ? argv[1] : "";
    if (action == "check") return check({}, argv[2]), 0;
    if (action == "needs") return print_needs({}, argv[2]), 0;
    const char* const row = "%-24s %-15s %s\n";
    std::printf(row, "P", "Limits", "Address");
    for (const Solution& solution : solutions()) {
        if (!solution.is_edition() && !solution.targets[0].id.empty())
            std::puts(solution.name.c_str());
        for (const Target& target : solution.targets) {
            const std::string name = target.id.empty() ? solution.name : target.id;
            std::printf(row, (name == solution.problem ? name : "  " + name).c_str(),
                        target.limits().c_str(), target.address.c_str());
        }
    }
    Target yours;
    yours.hand_to_learner();
    std::printf("%s; your own code gets %s\n", yours.own_limit_note().c_str(),
                yours.limits().c_str());
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
