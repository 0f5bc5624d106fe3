// Turns SRC, CMD, STD and FAST into the subject that is judged.
#pragma once

#include "c_and_cpp.hpp"

namespace judge {

// Nothing after a CE. A compiled program lasts as long as `scratch`.
inline std::optional<Subject> subject_asked_for(const Choice& choice, const Scratch& scratch) {
    const std::string source = setting("SRC"), command = setting("CMD");
    if (!source.empty() && !command.empty()) throw std::runtime_error("give SRC or CMD, not both");
    if (!command.empty()) return learner(choice, {"sh", "-c", command}, command);
    if (source.empty() && setting("STD").empty()) return own_solution(choice);

    Subject subject = source.empty() ? own_solution(choice) : learner(choice, {}, source);
    const fs::path paste = build_folder() / (wants_tuned() ? "fast/submit" : "submit") /
                           (choice.solution.name + ".cpp");
    const std::string file = source.empty() ? paste.string() : source;
    read_source(file); // for its errors
    const auto compiled = Compilation(choice, file, scratch / "program").compile();
    if (!compiled) return std::nullopt;
    setenv("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1", 0); // no judge minds a leak
    subject.who.command = {scratch / "program"};
    subject.who.limits.in_empty_folder = !source.empty();
    subject.title += ", as " + compiled->standard;
    subject.source = source;
    subject.warning = compiled->warning;
    return subject;
}

} // namespace judge
