// make pastes: rewrites problems/*/submit/, and the table of judges in problems/README.md.
#include "paste.hpp"

#include <iostream>

namespace {

using namespace tools;

std::string link_to(const std::string& title, const fs::path& file) {
    return '[' + title + "](" + file.lexically_relative("problems").generic_string() + ')';
}

void refresh(const fs::path& path, const std::string& content) {
    if (update_file(path, content)) std::cout << "Wrote " << path.string() << '\n';
}

// A user's copy of a paste has the heading too, but another name, or a source that is still there.
bool is_left_over(const fs::path& file) {
    if (!fs::is_regular_file(file)) return false;
    const fs::path source = between(read_file(file), "// Generated from ", ".\n");
    return !source.empty() && !fs::exists(source) &&
           (file.filename() == source.filename() || file.stem() == source.parent_path().filename());
}

void refresh_pastes() {
    for (const Solution& solution : solutions()) {
        const fs::path paste = solution.paste();
        if (fs::exists(paste) && !contains(read_file(paste), "// Generated from "))
            throw std::runtime_error(paste.string() +
                                     " is not a generated file. Move it away first");
        refresh(paste, short_paste(solution));
    }
    for (const fs::path& problem : entries("problems"))
        for (const fs::path& file : entries(problem / "submit"))
            if (is_left_over(file) && fs::remove(file))
                std::cout << "Removed " << file.string() << '\n';
}

void refresh_table() {
    std::set<std::string> rows;
    for (const Solution& solution : solutions())
        for (const Target& target : solution.targets)
            if (!target.id.empty())
                rows.insert("| [" + target.id + "](" + target.address + ") | " +
                            link_to("paste", solution.paste()) + " | " + target.language + " | " +
                            link_to(solution.problem, solution.source) + " |\n");
    const std::string head = "| Judge's problem, and `P=` | Paste | Language | Source |\n"
                             "| --- | --- | --- | --- |\n";
    std::string page = read_file("problems/README.md"), table = head;
    for (const std::string& row : rows) table += row;
    const std::size_t from = page.find(head), to = page.find("\n\n", from);
    if (to == std::string::npos) throw std::runtime_error("problems/README.md has lost its table");
    refresh("problems/README.md", page.replace(from, to + 1 - from, table));
}

} // namespace

int main() try {
    refresh_pastes();
    refresh_table();
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
