// Provides the program to judge: the user's file, compiled now, or the project's own pasted file.
#pragma once

#include "report.hpp"

#include <iterator>

namespace judge {

inline Command pasted_program(const Solution& solution) {
    return {program_folder() / "pasted" / solution.name};
}

inline Command words(const std::string& text) {
    std::istringstream in(text);
    return {std::istream_iterator<std::string>(in), {}};
}

inline std::string newest_standard() {
    for (const char* flag : {"-std=gnu++23", "-std=gnu++2b", "-std=gnu++20"})
        if (run(words(setting("CXX", "c++") + ' ' + flag + " -E -x c++ -")).succeeded())
            return flag;
    return "-std=gnu++17";
}

// Prints CE and returns nothing if `source` does not compile. The program lasts as long as
// `scratch`.
inline std::optional<Command> program_for(const Choice& choice, const std::string& source,
                                          const Scratch& scratch) {
    if (source.empty()) return pasted_program(choice.solution);
    read_source(source); // for its errors
    Command compile = {"sh", "common/tools/compile.sh", choice.solution.name, source,
                       scratch / "program"};
    // A judge shows no warnings, and they would bury the errors. Library assertions catch a bad
    // index that stays inside a container's spare room.
    for (const std::string& word :
         words(setting("CXX", "c++") + ' ' + newest_standard() + " -DONLINE_JUDGE " +
               setting("FLAGS") + (relaxed_limits() ? " -w -D_GLIBCXX_ASSERTIONS" : " -w")))
        compile.push_back(word);
    const Run compiler = run(compile, "/dev/null", {60});
    if (!compiler.succeeded()) {
        std::printf("%s %s\n", good_or_bad(false, "CE ").c_str(), source.c_str());
        print_block(compiler.errors);
        return std::nullopt;
    }
    setenv("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1", 0); // no judge minds a leak
    return Command{scratch / "program"};
}

} // namespace judge
