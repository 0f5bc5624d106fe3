// make submit: writes the single files, and says where each one goes.
// Usage: submit FOLDER P SRC, where P and SRC may be empty.
#include "bundler.hpp"
#include "catalog.hpp"

#include <iostream>

namespace {

using namespace tools;

// A file that is already right keeps its time, so that make rebuilds nothing from it.
void write_bundle(const fs::path& source, const std::vector<fs::path>& search_path,
                  const fs::path& path) {
    if (fs::exists(path) && fs::exists(source) && fs::equivalent(source, path))
        throw std::runtime_error("the bundle would overwrite " + source.string());
    const std::string content = bundle(source, search_path);
    if (!fs::exists(path) || read_file(path) != content) {
        write_file(with_extension(path, ".part"), content);
        fs::rename(with_extension(path, ".part"), path);
    }
    std::cout << path.string() << "  " << content.size() << " bytes\n";
    if (content.size() > bundle_limit)
        std::cerr << "warning: over " << bundle_limit << " bytes; check the judge's source limit\n";
}

void print_destination(const Target& target) {
    if (target.id.empty())
        std::cout << "    No judge takes this format as it is; `make list` shows the editions.\n";
    else
        std::cout << "    " << target.address << "  language: " << target.language << '\n';
}

void submit_own(const Solution& solution, const std::string& asked, const fs::path& folder) {
    write_bundle(solution.source, {"common"}, folder / (solution.name + ".cpp"));
    for (const Target& target : solution.targets)
        if (asked == solution.name || asked == target.id) print_destination(target);
}

void submit_users(const fs::path& source, const std::string& asked, const fs::path& folder) {
    std::string name = source.stem().string();
    for (const Solution& solution : solutions()) // make test judges the files with these names
        if (solution.name == name) name += "-mine";
    const fs::path path = folder / (name + ".cpp");
    if (asked.empty()) return write_bundle(source, {"common"}, path);
    // The solution's folder is searched too, so that a copy of it works from anywhere.
    const Choice choice = choose(asked);
    write_bundle(source, {"common", choice.solution.source.parent_path()}, path);
    print_destination(choice.target);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 4) throw std::runtime_error("usage: submit FOLDER P SRC");
    const std::string folder = argv[1], asked = argv[2], source = argv[3];
    if (!source.empty())
        submit_users(source, asked, folder);
    else if (!asked.empty())
        submit_own(choose(asked).solution, asked, folder);
    else
        for (const Solution& solution : solutions()) submit_own(solution, solution.name, folder);
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
