// make pastes: rewrites problems/*/submit/, and the table of judges in problems/README.md.
#include "paste.hpp"

#include <iostream>

namespace {

using namespace tools;

fs::path paste_of(const Solution& solution) {
    return fs::path("problems") / solution.problem / "submit" / (solution.name + ".cpp");
}

std::string link_to(const std::string& title, const fs::path& file) {
    return '[' + title + "](" + file.lexically_relative("problems").generic_string() + ')';
}

void refresh(const fs::path& path, const std::string& content, const std::string& note = "") {
    if (!update_file(path, content)) return;
    std::cout << "Wrote " << path.string() << '\n';
    if (!note.empty()) std::cout << "    " << note << '\n';
}

void refresh_pastes() {
    std::set<fs::path> current;
    for (const Solution& solution : solutions()) {
        refresh(paste_of(solution), short_paste(solution), why_paste_is_long(solution));
        current.insert(paste_of(solution));
    }
    for (const fs::path& problem : entries("problems"))
        for (const fs::path& file : entries(problem / "submit"))
            if (!current.count(file) && contains(read_file(file), "// Generated from problems/") &&
                fs::remove(file))
                std::cout << "Removed " << file.string() << '\n';
}

void refresh_table() {
    std::set<std::string> rows;
    for (const Solution& solution : solutions())
        for (const Target& target : solution.targets)
            if (!target.id.empty())
                rows.insert("| [" + target.id + "](" + target.address + ") | " +
                            link_to("paste", paste_of(solution)) + " | " + target.language + " | " +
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
