// Builds C++ under its judge's standard, or else under another one, and says so.
#pragma once

#include "../../system/parallel.hpp"
#include "judges_flags.hpp"

namespace judge {

namespace cpp {

inline std::string name(int year) { return "C++" + std::to_string(year); }

inline bool accepts(const Settings& settings, const std::string& flag) {
    return run_tool(settings, compiler_with(settings, "-E -x c++ - " + flag)).succeeded();
}

// An old compiler lets a function end without its return. Optimized by a new one, it runs on into
// other code. Not optimized, it is stopped on purpose, unless one of these flags says not to.
// From GCC 15 on, -O0 also turns on the library's checks, which the judge does not have.
inline Command flags_for_a_missing_return(const Settings& settings) {
    Command flags = {"-O0", "-fno-sanitize=return", "-D_GLIBCXX_NO_ASSERTIONS"};
    for (const char* flag : {"-fno-strict-return", "-fno-unreachable-traps"})
        if (accepts(settings, flag)) flags.emplace_back(flag);
    return flags;
}

// By the names that older compilers know too. One without C++23 or 20 gets its newest.
inline std::string flag(const Settings& settings, int year) {
    if (year != 20 && year != 23) return "gnu++" + std::to_string(year);
    std::string known = year == 23 ? "gnu++2b" : "gnu++2a";
    if (accepts(settings, "-std=" + known)) return known;
    return flag(settings, year - 3);
}

inline std::string warning_for(const Judge& judge, int year) {
    const std::string found = "it does not compile as " + name(judge.standards[0]) +
                              ", and was judged as " + name(year) + '.';
    if (judge.name.empty()) return found + '\n';
    if (std::count(judge.standards.begin(), judge.standards.end(), year))
        return found + " On " + judge.name + ", pick " + name(year) + ".\n";
    if (judge.compiler == Compiler::unknown)
        return found + ' ' + judge.name + " may not compile it: its version is not known.\n";
    return found + ' ' + judge.name + " would not compile it.\n";
}

struct Standard {
    int year;          // or 0 for the one that the user asked for
    std::string asked; // its flag
    std::string warning;

    std::string flag(const Settings& settings) const {
        return year == 0 ? asked : cpp::flag(settings, year);
    }
    int full_year() const { return year == 98 ? 1998 : 2000 + year; }
};

// In the order in which they are tried.
inline std::vector<Standard> standards(const Settings& settings, const Judge& judge) {
    std::string asked = standard_asked_for(settings, "gnu++");
    for (const std::string& word : words(settings.flags))
        if (settings.standard.empty() && starts_with(word, "-std=")) asked = word.substr(5);
    if (!asked.empty()) return {{0, asked, ""}};

    std::vector<int> years = judge.standards;
    for (const int year : {11, 14, 17, 20, 98, 23})
        if (!std::count(years.begin(), years.end(), year)) years.push_back(year);
    std::vector<Standard> all;
    all.reserve(years.size());
    for (const int year : years)
        all.push_back({year, "", all.empty() ? "" : warning_for(judge, year)});
    return all;
}

// A new compiler takes some newer syntax with a warning, and an old one refuses it. This is the
// first such warning in the learner's own file.
inline std::string first_extension(const Run& compiler, const fs::path& source) {
    for (const std::string& line : split(compiler.errors, '\n'))
        if (line_named_in(line, source) && !contains(line, "long long") &&
            (contains(line, "only available with") ||
             (contains(line, "[-Wc++") && contains(line, "-extensions]"))))
            return line + '\n';
    return "";
}

inline std::string first_error(const std::string& errors) {
    for (const std::string& line : split(errors, '\n'))
        if (contains(line, "error: ")) return line + '\n';
    return "";
}

// A full build that fails can take many seconds. A look at the syntax is much quicker. If an older
// and a newer standard both give the first error of the judge's own, no look is made between them.
// So a typing slip needs only the oldest and the newest.
class SyntaxLooks {
public:
    SyntaxLooks(const Settings& settings, const std::vector<Standard>& all,
                const Compilation& compilation)
        : all_(all), looks_(all.size()) {
        // C++11 comes second, since in C++98 the errors of newer syntax may hide the slip.
        const std::vector<std::set<int>> rounds = {{all[0].year, 98, 23}, {11}, {14, 17, 20}};
        for (const std::set<int>& years : rounds) {
            Jobs jobs;
            for (std::size_t i = 0; i < all.size(); ++i)
                if (years.count(all[i].year) && !looks_[i] && !lies_between_two_alike(all[i]))
                    jobs.emplace_back(
                        [&, i] { looks_[i] = compilation.look_as_cpp(all[i].flag(settings)); });
            in_parallel(settings, jobs);
        }
    }

    bool is_right_under(std::size_t standard) const {
        const std::optional<Run>& look = looks_[standard];
        return look && look->succeeded();
    }
    // Under the judge's own standard, unless another is named.
    std::string errors(std::size_t standard = 0) const {
        return looks_[standard].value_or(Run()).errors;
    }

private:
    bool lies_between_two_alike(const Standard& one) const {
        std::string error = first_error(errors());
        error.erase(std::min(error.find("; did you mean"), error.size()));
        bool in_an_older = false, in_a_newer = false;
        for (std::size_t i = 0; i < all_.size(); ++i)
            if (!error.empty() && contains(errors(i), error))
                (all_[i].full_year() < one.full_year() ? in_an_older : in_a_newer) = true;
        return in_an_older && in_a_newer;
    }

    const std::vector<Standard>& all_;
    std::vector<std::optional<Run>> looks_;
};

inline CompileError refusal(const Request& request, const std::string& errors) {
    require_a_compiler(request.settings);
    if (contains(first_error(errors), "atcoder/"))
        return {"AtCoder supplies <atcoder/...>, but we do not. Download its library, and write "
                "CPLUS_INCLUDE_PATH=/path/to/ac-library before make"};
    if (known_language(request.source)) return {"", errors};
    return {"SRC takes .c, .cpp, .java and .py, and this file did not compile as C++. For another "
            "language, use CMD='the command that runs it'",
            errors.substr(0, errors.find('\n'))};
}

} // namespace cpp

inline Program build_cpp(const Request& request, const std::string& flags = "") {
    using namespace cpp;
    const Compilation compilation(request, flags);
    const std::vector<Standard> all = standards(request.settings, request.judge());
    const bool old = request.judge().compiler != Compiler::current;
    std::optional<SyntaxLooks> looks;
    Run first; // under the judge's own standard
    std::string objection;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (looks && !looks->is_right_under(i)) continue;
        const std::string standard = all[i].flag(request.settings);
        Run compiler = compilation.build(standard);
        const std::string extension =
            old && i + 1 < all.size() ? first_extension(compiler, request.source) : "";
        if (i == 0) first = compiler;
        if (i == 0) objection = compiler.succeeded() ? extension : first_error(compiler.errors);
        if (compiler.succeeded() && extension.empty()) {
            const bool lacks_a_return = old && contains(compiler.errors, "-Wreturn-type");
            if (lacks_a_return)
                compiler =
                    compilation.build(standard, flags_for_a_missing_return(request.settings));
            Program program = compilation.built(standard, compiler);
            if (i > 0) program.warning += all[i].warning + objection;
            if (lacks_a_return)
                program.warning += "a function can end without its return. Only old compilers let "
                                   "that pass, so the file was built without optimization. Add the "
                                   "return, or make the function void.\n";
            return program;
        }
        if (compiler.succeeded()) continue;
        if (!looks) looks.emplace(request.settings, all, compilation);
        if (!looks->is_right_under(i)) continue;
        // The syntax is right, so the fault is between the class and its driver, or in linking.
        const Solution& solution = request.choice.solution;
        if (!contains(compiler.errors, solution.driver())) throw refusal(request, compiler.errors);
        const std::string method = header_field(solution.driver(), "Signature");
        throw wrong_signature(request, "class Solution { public: " +
                                           (method.empty() ? "the statement's method" : method) +
                                           "; };");
    }
    throw refusal(request, looks->is_right_under(0) ? first.errors : looks->errors());
}

} // namespace judge
