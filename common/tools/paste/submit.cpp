// make submit: writes the single files, and says where each one goes.
// Usage: submit FOLDER P SRC, where FOLDER starts from the build folder, and P and SRC may be empty.
// FAST=1 picks the tuned files.
#include "../catalog/builds.hpp"
#include "paste.hpp"

#include <iostream>

namespace {

using namespace tools;

void write_single_file(const Settings& settings, const fs::path& path, const std::string& content) {
    settings.claim(path);
    update_file(path, content);
    std::cout << path.string() << "  " << copies(content, "\n") << " lines, " << content.size()
              << " bytes\n";
}

void print_destination(const Target& target) {
    if (target.id.empty())
        std::cout << "    No judge uses this format. `" << make_command("list")
                  << "` shows the names of those that judges use.\n";
    else
        std::cout << "    " << target.address << "  language: " << target.language << '\n';
}

void submit_own(const Settings& settings, const Solution& solution, const std::string& asked,
                const fs::path& folder) {
    const fs::path path = folder / (solution.name + ".cpp");
    const bool tuned = builds_of(settings, solution).tuned;
    write_single_file(settings, path, tuned ? tuned_paste(solution) : short_paste(solution, path));
    if (settings.tuned && !tuned) std::cout << "    " << note_on_no_tuning(solution) << '\n';
    for (const Target& target : solution.targets)
        if (asked == solution.name || asked == target.id) print_destination(target);
}

void submit_users(const Settings& settings, const fs::path& source, const std::string& asked,
                  const fs::path& folder) {
    if (known_language(source) != Language::cpp && !is_c(source) &&
        !contains(read_file(source), "#include"))
        throw std::runtime_error(source.string() +
                                 " has no C or C++ headers to put in: paste it as it is");
    std::optional<Choice> choice;
    if (!asked.empty()) choice = choose(asked);

    std::string name = source.stem().string();
    Folders search_path = users_folders(settings); // in the order of compile.sh
    search_path.push_back(in_project("common"));
    for (const Solution& solution : solutions()) {
        if (solution.name == name) name += "-mine"; // our own paste has that name
        // So that a copy of a solution works from anywhere.
        if (!choice || choice->solution.name == solution.name)
            search_path.push_back(solution.source.parent_path());
    }
    const fs::path path =
        folder / settings.users_subfolder() / (name + (is_c(source) ? ".c" : ".cpp"));
    if (fs::exists(path) && fs::equivalent(source, path))
        throw std::runtime_error("the bundle would overwrite " + source.string());

    const std::size_t limit =
        choice ? judge_of(choice->target.id).source_limit : smallest_source_limit;
    const Bundles bundles(source, read_source(source), search_path, limit);
    const std::string whole = bundles.whole();
    const std::optional<std::string> shortest =
        bundles.can_be_short() ? first_that_compiles({bundles.with_every_form(), whole}) : whole;
    const std::string content = shortest.value_or(whole);
    write_single_file(settings, path, content);
    if (!shortest)
        std::cerr << "warning: " << source.string()
                  << " does not compile here. To see why, run:\n    "
                  << settings.make("run", asked, source) << '\n';
    if (content.size() > limit)
        std::cerr << "warning: over " << limit << " bytes; check the judge's source limit\n";
    if (settings.tuned && !contains(content, "namespace fast"))
        std::cerr << "warning: FAST=1 does not change your file; include kmp_fast.hpp and call "
                     "kmp::fast\n";
    if (choice && is_c(source)) choice->target.language = "C";
    if (choice) print_destination(choice->target);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 4) throw std::runtime_error("usage: submit FOLDER P SRC");
    const Settings settings;
    const fs::path folder = settings.build / argv[1];
    const std::string asked = argv[2], source = argv[3];
    if (!source.empty())
        submit_users(settings, source, asked, folder);
    else if (!asked.empty())
        submit_own(settings, choose(asked).solution, asked, folder);
    else
        for (const Solution& solution : solutions())
            submit_own(settings, solution, solution.name, folder);
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
