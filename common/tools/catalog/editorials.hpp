// What the tools take from the READMEs under problems/: the order of study, and each task.
#pragma once

#include "catalog.hpp"

namespace tools {

// The cells of each row of a page's tables, and the link that one of them is.
struct Row {
    std::vector<std::string> cells;
    std::string title, address;
};

inline std::vector<Row> rows_linked_in(const std::string& page, std::size_t column) {
    std::vector<Row> rows;
    for (const std::string& line : split(page, '\n')) {
        if (!starts_with(line, "|")) continue;
        std::vector<std::string> cells = split(line.substr(1), '|');
        for (std::string& cell : cells) cell = trimmed(cell);
        if (cells.size() > column && starts_with(cells[column], "["))
            rows.push_back(
                {cells, between(cells[column], "[", "]"), between(cells[column], "](", ")")});
    }
    return rows;
}

// The first problem of all. It comes before step 1.
const char* const lessons_exercise = "cses-1753";

struct Step {
    std::string name, editorial;
};

// The numbered rows of problems/README.md.
inline std::vector<Step> path_of_study() {
    std::vector<Step> path;
    for (const Row& row : rows_linked_in(read_file(in_project("problems/README.md")), 1))
        if (row.cells[0] == std::to_string(path.size() + 1))
            path.push_back({row.title, in_project("problems/" + row.address)});
    return path;
}

// In Markdown: the first paragraph under the solution's heading, or else its row in the table of
// editions. A solution with neither has the opening lines of its source.
inline std::string task_of(const Solution& solution) {
    const fs::path editorial = solution.folder() / "README.md";
    const std::string page = fs::exists(editorial) ? read_file(editorial) : "";
    const std::size_t heading =
        page.find(solution.is_edition() ? "### " + solution.name + ':' : "# ");
    if (heading != std::string::npos) return between(page.substr(heading), "\n\n", "\n\n");
    for (const Row& row : rows_linked_in(page, 0))
        if (row.title == solution.name && row.cells.size() == 3)
            return "Input: " + row.cells[1] + ".\n\nOutput: " + row.cells[2] + '.';
    return solution.description;
}

// The statement's example. The file need not exist.
inline fs::path sample_of(const Solution& solution) {
    const fs::path folder = in_project("testdata") / solution.name;
    return folder / (fs::exists(folder / "statement.in") ? "statement.in" : "sample.in");
}

} // namespace tools
