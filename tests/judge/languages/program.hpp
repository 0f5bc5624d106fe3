// What the builders of all the languages take and give.
#pragma once

#include "../../../common/tools/language.hpp"
#include "../../../common/tools/signature.hpp"
#include "../verdict.hpp"

namespace judge {

struct Request {
    Choice choice;
    fs::path source;        // its name goes into messages
    const Scratch& folder;  // the program lasts as long as this
    fs::path code = source; // what is built: the source, or a copy with a change

    Judge judge() const { return judge_of(choice.target.id); }
    bool is_class() const { return choice.solution.is_class(); }
    std::string text() const {
        const std::string bytes = read_source(code);
        return starts_with(bytes, "\xef\xbb\xbf") ? bytes.substr(3) : bytes;
    }
};

struct Program {
    Contestant who;
    std::string kind;                // such as "gnu++17" or "Java"
    std::string warning = {};        // how the judge would treat the file differently, if it would
    std::string allowance = {};      // what it gets beyond the judge's limits
    std::string diagnostics = {};    // what the compiler said
    std::string name_in_traces = {}; // of its file
};

struct CompileError {
    std::string sentence, details = {};
};

const Limits compile_limits = {60};

inline Run run_tool(const Command& command, const std::string& if_missing) {
    Run tool = run(command, "/dev/null", compile_limits);
    if (tool.exit_status == 127)
        throw std::runtime_error("cannot run " + command[0] + ". " + if_missing);
    return tool;
}

inline std::string in_seconds(double seconds) {
    char text[32];
    std::snprintf(text, sizeof text, "%.2f s", seconds);
    return text;
}

// `idle` starts the runtime and does nothing. What that takes is not charged to the learner.
inline void allow_start_up(Program& program, const std::string& runtime, const Command& idle) {
    const Run start = run(idle, "/dev/null", compile_limits);
    program.who.limits.seconds += start.seconds;
    program.who.limits.kilobytes += start.kilobytes;
    program.allowance += ", plus " + in_seconds(start.seconds) + " and " +
                         std::to_string(start.kilobytes / 1024) + " MB to start " + runtime;
}

} // namespace judge
