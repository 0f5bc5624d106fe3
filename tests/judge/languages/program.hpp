// What the builders of all the languages take and give.
#pragma once

#include "../../../common/tools/classes/signature.hpp"
#include "../verdict.hpp"
#include "environment.hpp"
#include "source.hpp"

namespace judge {

struct Program {
    Contestant who;
    std::string kind;                // such as "gnu++17" or "Java"
    std::string warning = {};        // how the judge would treat the file differently, if it would
    std::string diagnostics = {};    // what the compiler said
    std::string name_in_traces = {}; // of its file
    Command with_shallow_recursion = {}; // if an endless one would use up the memory first
    // Started like this, it answers the signal in its limits with the calls that it is in.
    std::optional<Contestant> stoppable = {};
    std::string name_in_ascii = {}; // Python's answer escapes the other letters of a path
};

struct Request {
    const Settings& settings;
    Choice choice;
    fs::path source;        // its name goes into messages
    const Scratch& folder;  // the program lasts as long as this
    fs::path code = source; // what is built: the source, or a copy with a change

    Judge judge() const { return judge_of(choice.target.id); }
    bool is_class() const { return choice.solution.is_class(); }
    std::string text() const { return source_text(code); }

    Program program(const Command& command, const std::string& kind) const {
        Contestant who = contestant(settings, command, choice);
        who.limits.in_empty_folder = true;
        who.limits.environment = judges_environment();
        return {who, kind};
    }
};

struct CompileError {
    std::string sentence, details = {};
};

inline std::string in_seconds(double seconds) {
    char text[32];
    std::snprintf(text, sizeof text, "%.2f s", seconds);
    return text;
}

inline Contestant stopped_by(int signal, double grace_seconds, Contestant who) {
    who.limits.signal = signal;
    who.limits.grace_seconds = grace_seconds;
    return who;
}

// `idle` starts the runtime and does nothing. What that takes is not charged to the learner.
inline void allow_start_up(const Settings& settings, Program& program, const std::string& runtime,
                           const Command& idle) {
    const Run start = run_tool(settings, idle, true);
    require_working(start, runtime, "Is it on your PATH?");
    program.who.limits.seconds += start.seconds;
    program.who.limits.kilobytes += start.kilobytes;
    program.who.allowance += ", plus " + in_seconds(start.seconds) + " and " +
                             std::to_string(start.kilobytes / 1024) + " MB to start " + runtime;
}

} // namespace judge
