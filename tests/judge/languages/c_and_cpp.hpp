// Compiles a learner's file as its judge would, or else under another standard, and says so.
#pragma once

#include "../../../common/tools/judges.hpp"
#include "../report.hpp"
#include "../system/parallel.hpp"
#include "windows.hpp"

#include <iterator>

namespace judge {

struct Compiled {
    std::string standard; // as the compiler's flag has it
    std::string warning;  // how the judge would treat the file differently, if it would
};

inline Command words(const std::string& text) {
    std::istringstream in(text);
    return {std::istream_iterator<std::string>(in), {}};
}

class Compilation {
public:
    Compilation(const Choice& choice, const fs::path& source, const fs::path& program)
        : solution_(choice.solution), judge_(judge_of(choice.target.id)), source_(source),
          compiled_(source), program_(program) {
        const std::string text =
            judge_.on_windows ? translated_from_windows(source, !is_c(source)) : "";
        if (!text.empty()) compiled_ = scratch_.write(source.filename(), text);
    }

    // Prints CE and returns nothing if no standard will do.
    std::optional<Compiled> compile() const {
        const bool is_class = fs::exists(solution_.driver());
        if (is_class && is_c(source_))
            throw std::runtime_error(solution_.name + " is judged here in C++ only, as a class");
        const std::vector<Standard> all = standards();
        // One full build that fails can take seconds, so the other standards get a quick look
        // first.
        std::vector<Run> looks;
        for (const Standard& standard : all) {
            if (!looks.empty() && !looks[&standard - all.data()].succeeded()) continue;
            Run compiler = attempt(standard.flag);
            if (compiler.succeeded() && judge_.compiler != Compiler::current) {
                // A new compiler takes some newer syntax with a warning, and an old one does not.
                if (&standard != &all.back() && uses_extensions(compiler)) continue;
                // Optimized by a new one, a function without its return runs on into other code.
                if (contains(compiler.errors, "-Wreturn-type"))
                    compiler = attempt(standard.flag, "-O0");
            }
            if (compiler.succeeded()) return Compiled{standard.flag, standard.warning};
            if (looks.empty()) looks = look_at(all);
            if (is_class && looks[&standard - all.data()].succeeded()) return wrong_signature();
        }
        std::printf("%s %s\n", good_or_bad(false, "CE ").c_str(), source_.c_str());
        print_block(looks[0].errors);
        if (!is_c_or_cpp(source_))
            std::printf("It was read as C++. For another language, use CMD=\n");
        return std::nullopt;
    }

private:
    struct Standard {
        std::string flag, warning;
    };

    static std::string name(int year) { return "C++" + std::to_string(year); }

    // By the names that older compilers know too. One without C++23 or 20 gets its newest.
    static std::string flag(int year) {
        if (year != 20 && year != 23) return "gnu++" + std::to_string(year);
        std::string known = year == 23 ? "gnu++2b" : "gnu++2a";
        if (run(words(setting("CXX", "c++") + " -E -x c++ - -std=" + known)).succeeded())
            return known;
        return flag(year - 3);
    }

    std::string warning_for(int year) const {
        std::string found = "it does not compile as " + name(judge_.standards[0]) +
                            ", and was judged as " + name(year);
        if (judge_.name.empty()) return found;
        if (std::count(judge_.standards.begin(), judge_.standards.end(), year))
            return found + ". On " + judge_.name + ", pick " + name(year);
        if (judge_.compiler == Compiler::unknown)
            return found + ". " + judge_.name + " may not compile it: its version is not known";
        return found + ". " + judge_.name + " would not compile it";
    }

    // In the order in which they are tried.
    std::vector<Standard> standards() const {
        std::string asked = lowercase(setting("STD"));
        for (const std::string& word : words(setting("FLAGS")))
            if (setting("STD").empty() && starts_with(word, "-std=") && !is_c(source_))
                asked = word;
        if (starts_with(asked, "-std=")) asked.erase(0, 5);
        if (!asked.empty() && std::isdigit(asked[0] & 0xff))
            asked.insert(0, is_c(source_) ? "gnu" : "gnu++");
        if (!asked.empty()) return {{asked, ""}};
        if (is_c(source_)) return {{"gnu99", ""}, {"gnu11", ""}, {"gnu89", ""}};

        std::vector<int> years = judge_.standards;
        for (const int year : {11, 14, 17, 20, 98, 23})
            if (!std::count(years.begin(), years.end(), year)) years.push_back(year);
        std::vector<Standard> all;
        all.reserve(years.size());
        for (const int year : years)
            all.push_back({flag(year), all.empty() ? "" : warning_for(year)});
        return all;
    }

    // In the learner's own file: the driver and the library may warn of what they like.
    bool uses_extensions(const Run& compiler) const {
        for (const std::string& line : split(compiler.errors, '\n'))
            if (contains(line, source_.filename().string() + ':') && !contains(line, "long long") &&
                (contains(line, "only available with") ||
                 (contains(line, "[-Wc++") && contains(line, "-extensions]"))))
                return true;
        return false;
    }

    Run attempt(const std::string& standard, const std::string& last_flags = "",
                const std::string& name = "") const {
        Command command = {"sh", "common/tools/compile.sh", name.empty() ? solution_.name : name,
                           compiled_, program_};
        // Library assertions catch a bad index that stays inside a container's spare room.
        for (const std::string& word :
             words(setting("CXX", "c++") + ' ' + setting("FLAGS") + ' ' + last_flags +
                   (relaxed_limits() ? " -D_GLIBCXX_ASSERTIONS" : "")))
            command.push_back(word);
        command.push_back("-std=" + standard);
        for (const std::string& macro : judge_.macros) command.push_back("-D" + macro);
        if (judge_.on_windows) command.push_back("-D__int64=long long");
        if (compiled_ != source_)
            command.insert(command.end(), {"-iquote", fs::absolute(source_).parent_path()});
        return run(command, "/dev/null", {60});
    }

    // Checks the syntax of the file alone, without a driver. Warnings would bury the errors.
    std::vector<Run> look_at(const std::vector<Standard>& all) const {
        const std::string flags = solution_.is_class() ? "-include problems/prelude.hpp" : "";
        std::vector<Run> looks(all.size());
        Jobs jobs;
        for (std::size_t i = 0; i < all.size(); ++i)
            jobs.emplace_back([&, i] {
                looks[i] = attempt(all[i].flag, flags + " -w -fsyntax-only", solution_.problem);
            });
        in_parallel(jobs);
        return looks;
    }

    std::nullopt_t wrong_signature() const {
        const std::string signature = header_field(solution_.driver(), "Signature");
        std::printf("%s %s: %s wants class Solution { public: %s; };\n",
                    good_or_bad(false, "CE ").c_str(), source_.c_str(), solution_.name.c_str(),
                    signature.empty() ? "the method of its statement" : signature.c_str());
        return std::nullopt;
    }

    Solution solution_;
    Judge judge_;
    Scratch scratch_;
    fs::path source_, compiled_, program_; // the second is the first, or a copy with changes
};

} // namespace judge
