// Finds the solutions under problems/ and reads their headers. problems/README.md has the format.
#pragma once

#include "judges.hpp"
#include "language.hpp"

namespace tools {

enum class Compare { exact, lines, tokens };

// A judge's problem, or with no id, just the limits of a solution that no judge takes as it is.
struct Target {
    std::string id, address, language;
    std::optional<double> known_seconds;
    std::optional<long> known_kilobytes;
    std::optional<Compare> checker; // where this judge differs from the file's Compare
    bool for_learner = false, for_python = false;

    // Where a judge's limit is unknown, the project's own applies: a strict one for its own
    // solutions, and for a learner's one that no judge is likely to exceed.
    double seconds() const { return known_seconds.value_or(for_python ? 10 : for_learner ? 5 : 1); }
    long kilobytes() const { return known_kilobytes.value_or((for_learner ? 256 : 32) * 1024); }

    std::string limits() const {
        std::ostringstream text;
        text << seconds() << (known_seconds ? " s, " : " s*, ");
        if (kilobytes() % 1024 == 0)
            text << kilobytes() / 1024 << " MB";
        else
            text << kilobytes() << " KB";
        return text.str() + (known_kilobytes ? "" : "*");
    }

    // What the stars in limits() mean, or nothing if both limits are the judge's.
    std::string own_limit_note() const {
        if (known_seconds && known_kilobytes) return "";
        return "* our own limit, because " +
               (lacks_the_language() ? judge_of(id).name + " does not seem to offer Python"
                                     : "the judge's is not known");
    }

    bool lacks_the_language() const { return for_python && judge_of(id).has(no_python); }

    // For a learner's file, or with no file, for their command. A judge's limits say nothing about
    // a language that it does not offer.
    void hand_to_learner(const fs::path& file = {}) {
        for_learner = true;
        for_python = language_of(file) == Language::python;
        if (lacks_the_language()) known_seconds.reset(), known_kilobytes.reset();
    }
};

struct Solution {
    std::string name, problem;
    fs::path source;
    Compare compare = Compare::exact;
    std::vector<Target> targets; // at least one; the first is the default
    std::string description;     // the lines of the header before its fields
    std::string shape = {};      // of its input, if it names one

    bool is_edition() const { return name != problem; }
    fs::path folder() const { return in_project("problems") / problem; }
    fs::path tuned() const { return folder() / "fast.cpp"; } // of the problem, and of no edition
    // What gives a class Solution its main. Other solutions have no such file.
    fs::path driver() const { return folder() / "drivers" / (name + ".cpp"); }
    bool is_class() const { return fs::exists(driver()); }
    // The copy that is committed, for those who have no make.
    fs::path paste() const { return folder() / "submit" / (name + ".cpp"); }
};

struct Field {
    std::string key, value;
};

// The lines of a file's opening comment, without their slashes.
inline std::vector<std::string> header_lines(const fs::path& source) {
    std::vector<std::string> lines;
    for (const std::string& line : split(replaced(read_file(source), "\xef\xbb\xbf", ""), '\n')) {
        if (!starts_with(line, "//")) break;
        lines.push_back(trimmed(line.substr(2)));
    }
    return lines;
}

// Those of the form "Key: value".
inline std::vector<Field> header_fields(const fs::path& source) {
    std::vector<Field> fields;
    for (const std::string& line : header_lines(source))
        if (const std::size_t colon = line.find(':'); colon != std::string::npos)
            fields.push_back({trimmed(line.substr(0, colon)), trimmed(line.substr(colon + 1))});
    return fields;
}

inline std::string header_field(const fs::path& source, const std::string& key) {
    for (const Field& field : header_fields(source))
        if (field.key == key) return field.value;
    return "";
}

inline std::string header_description(const fs::path& source) {
    std::string text;
    for (const std::string& line : header_lines(source)) {
        const std::string key = line.substr(0, line.find(':'));
        if (line.empty() || key == "Judge" || key == "Limits") break;
        text += line + '\n';
    }
    return text;
}

inline Compare read_comparison(const fs::path& source, const Field& field) {
    if (field.value == "exact") return Compare::exact;
    if (field.value == "lines") return Compare::lines;
    if (field.value == "tokens") return Compare::tokens;
    throw std::runtime_error(source.string() + ": " + field.key + " is exact, lines or tokens");
}

inline std::string read_shape(const fs::path& source, const std::string& name) {
    if (contains(read_file(in_project("common/io/shapes.hpp")), "void " + name + '(')) return name;
    throw std::runtime_error(source.string() + " says \"Input: " + name +
                             "\", but common/io/shapes.hpp has no such shape");
}

inline bool read_limits(const std::string& text, Target& target) {
    for (const std::string& part : split(text, ',')) {
        if (trimmed(part) == "unknown") continue;
        std::istringstream in(part);
        double amount = 0;
        std::string unit, rest;
        if (!(in >> amount >> unit) || in >> rest || amount <= 0 || amount > 1e9) return false;
        if (unit == "s")
            target.known_seconds = amount;
        else if (unit == "KB" || unit == "MB")
            target.known_kilobytes = static_cast<long>(unit == "MB" ? amount * 1024 : amount);
        else
            return false;
    }
    return true;
}

inline Solution read_solution(const std::string& name, const std::string& problem,
                              const fs::path& source) {
    Solution solution = {name,           problem,    source,
                         Compare::exact, {Target()}, header_description(source)};
    for (const auto& [key, value] : header_fields(source)) {
        if (key == "Judge") {
            if (!solution.targets.back().id.empty()) solution.targets.emplace_back();
            std::istringstream(value) >> solution.targets.back().id >>
                solution.targets.back().address;
        } else if (key == "Language") {
            solution.targets.back().language = value;
        } else if (key == "Limits" && !read_limits(value, solution.targets.back())) {
            throw std::runtime_error(source.string() +
                                     ": write Limits like \"3 s, 64 MB\" or \"unknown\"");
        } else if (key == "Input") {
            solution.shape = read_shape(source, value);
        } else if (key == "Compare") {
            solution.compare = read_comparison(source, {key, value});
        } else if (key == "Checker") {
            solution.targets.back().checker = read_comparison(source, {key, value});
        }
    }
    return solution;
}

// Each problem, followed by its editions.
inline std::vector<Solution> solutions() {
    std::vector<Solution> all;
    for (const fs::path& folder : entries(in_project("problems"))) {
        if (!fs::exists(folder / "main.cpp")) continue;
        const std::string problem = folder.filename().string();
        all.push_back(read_solution(problem, problem, folder / "main.cpp"));
        for (const fs::path& edition : entries(folder / "judges"))
            if (edition.extension() == ".cpp")
                all.push_back(read_solution(edition.stem().string(), problem, edition));
    }
    return all;
}

struct Choice {
    std::string asked; // the value of P
    Solution solution;
    Target target;

    // Our own solutions are held to their stored files, even where the judge would forgive more.
    Compare compare() const {
        const Compare stated = target.checker.value_or(solution.compare);
        const bool forgiven = target.for_learner && judge_of(target.id).has(trims_output);
        return stated == Compare::exact && forgiven ? Compare::lines : stated;
    }
};

// Takes the name of a problem, an edition or a judge's problem. The error lists the right ones.
inline Choice choose(const std::string& name) {
    std::string known;
    for (const Solution& solution : solutions()) {
        if (solution.name == name) return {name, solution, solution.targets.front()};
        known += (solution.is_edition() ? "\n      " : "\n  ") + solution.name;
        for (const Target& target : solution.targets) {
            if (target.id.empty() || target.id == solution.name) continue;
            if (target.id == name) return {name, solution, target};
            known += ", " + target.id;
        }
    }
    throw std::runtime_error(
        (name.empty() ? "name a problem" : "no problem is named \"" + name + '"') +
        ". P is one of:" + known);
}

} // namespace tools
