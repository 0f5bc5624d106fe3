// Replaces a source's includes of local headers with their text, to make one file for a judge.
#pragma once

#include "../support/search_path.hpp"
#include "../support/source_lines.hpp"

#include <map>
#include <set>

namespace tools {

// The text that goes in the place of some headers.
using StandIns = std::map<fs::path, std::string>;

class Bundler {
public:
    // In a `compact` bundle the headers lose their comments. The source itself never does.
    Bundler(Folders search_path, StandIns stand_ins, bool compact)
        : search_path_(std::move(search_path)), stand_ins_(std::move(stand_ins)),
          compact_(compact) {}

    std::string bundle(const fs::path& file, const std::string& source) {
        expand(file, source, false);
        return output_;
    }

private:
    using Lines = std::vector<SourceLine>;

    static bool is_pragma_once(const SourceLine& line) {
        const Directive found = directive(line);
        return found.name == "pragma" && found.argument == "once";
    }

    // The local header that an #include names, or nothing for one that the judge provides.
    fs::path locate(const fs::path& from, const SourceLine& line) const {
        const std::string argument = directive(line).argument;
        const std::string where = from.string() + ':' + std::to_string(line.number) + ": ";
        if (argument.size() < 2 || (argument[0] != '"' && argument[0] != '<'))
            throw std::runtime_error(where + "cannot follow an #include of a macro");
        const bool quoted = argument[0] == '"';
        const std::string name = argument.substr(1, argument.find(quoted ? '"' : '>', 1) - 1);
        if (name == "bits/stdc++.h") return {};
        if (quoted && fs::is_regular_file(from.parent_path() / name))
            return from.parent_path() / name;
        for (const fs::path& folder : search_path_)
            if (fs::is_regular_file(folder / name)) return folder / name;
        const bool under_if = branches_.size() > 1; // such as #ifdef LOCAL, which no judge enters
        if (quoted && !under_if && !is_system_header(name))
            throw std::runtime_error(where + "cannot find \"" + name + "\" (check its spelling)");
        return {};
    }

    // Without its comment, and indented by tabs.
    static std::string compacted(const SourceLine& line) {
        if (contains(line.text, "\n")) return line.text;
        return std::string(line.text.find_first_not_of(" \t") / 4, '\t') + line.code;
    }

    // A header is left out only where an earlier copy is sure to have been compiled: one outside
    // any #if, or in a branch that is still open. Otherwise it goes in again, under its guard.
    void expand(const fs::path& file, const std::string& source, bool is_header) {
        const fs::path identity = fs::weakly_canonical(file);
        for (const auto& branch : branches_)
            if (branch.count(identity)) return;
        const Lines lines = source_lines(source);
        const bool guarded = has_guard(lines);
        const bool once = std::any_of(lines.begin(), lines.end(), is_pragma_once);
        if (guarded || once) branches_.back().insert(identity);
        if (is_header && stand_ins_.count(identity)) return void(output_ += stand_ins_[identity]);

        if (++depth_ > 100)
            throw std::runtime_error(file.string() + " includes itself without end");
        if (is_header) output_ += "// ==== " + file.filename().string() + " ====\n";
        if (once) {
            const int number = once_numbers_.emplace(identity, once_numbers_.size()).first->second;
            const std::string guard = "BUNDLED_ONCE_" + std::to_string(number);
            output_ += "#ifndef " + guard + "\n#define " + guard + '\n';
        }
        copy_lines(file, lines, guarded, is_header && compact_);
        if (once) output_ += "#endif\n";
        --depth_;
    }

    void copy_lines(const fs::path& file, const Lines& lines, bool guarded, bool compact) {
        const std::size_t outer = branches_.size();
        bool before_code = true;
        for (const SourceLine& line : lines) {
            const std::string name = directive(line).name;
            // A guard's own #ifndef opens no branch, and so its #endif finds none to close.
            if (starts_with(name, "if") && !(guarded && before_code)) branches_.emplace_back();
            if (starts_with(name, "el") && branches_.size() > outer) branches_.back().clear();
            if (name == "endif" && branches_.size() > outer) branches_.pop_back();
            before_code = before_code && line.code.empty();

            const fs::path header = name == "include" ? locate(file, line) : fs::path();
            if (!header.empty())
                expand(header, read_source(header), true);
            else if (is_pragma_once(line))
                continue;
            else if (!compact || line.text.empty())
                output_ += line.text + '\n';
            else if (!line.code.empty())
                output_ += compacted(line) + '\n';
        }
    }

    Folders search_path_;
    StandIns stand_ins_;
    bool compact_;
    std::vector<std::set<fs::path>> branches_ = {{}}; // the headers copied in each open branch
    std::map<fs::path, int> once_numbers_;
    int depth_ = 0;
    std::string output_;
};

// `source` is the text of `file`. The headers keep their comments if a quarter of the judge's
// `limit` is then left for edits.
inline std::string bundle(const fs::path& file, const std::string& source,
                          const Folders& search_path, std::size_t limit,
                          const StandIns& stand_ins = {}) {
    std::string whole = Bundler(search_path, stand_ins, false).bundle(file, source);
    if (whole.size() <= limit / 4 * 3) return whole;
    return Bundler(search_path, stand_ins, true).bundle(file, source);
}

} // namespace tools
