// The programs that make start writes. Each reads every case of its task, and prints nothing.
#pragma once

#include "dialects.hpp"
#include "shape.hpp"

namespace tools {

inline std::string indented(const std::string& code, int depth = 1) {
    std::string text;
    for (const std::string& line : split(code, '\n'))
        text += std::string(line.empty() ? 0 : 4 * depth, ' ') + line + '\n';
    return text;
}

inline std::string reading_of(const Shape& shape, const Dialect& dialect) {
    const auto filled = [](const char* code, const std::string& name, const std::string& value) {
        return replaced(replaced(code, "@", name), "$", value) + '\n';
    };
    std::string loop, body;
    if (shape.frame == Shape::Frame::counted) loop = dialect.counted_loop + std::string("\n");
    for (const auto& [kind, name, size] : shape.items) {
        if (shape.frame == Shape::Frame::until_the_end && loop.empty() && kind != Shape::array) {
            loop = filled(dialect.loop_until_the_end[kind], name, "");
            if (!shape.mark.empty())
                body = filled(dialect.stop_at_the_mark[kind], name, shape.mark);
        } else {
            body += filled(dialect.read[kind], name, size);
        }
    }
    body += (body.empty() ? "" : "\n") + std::string(dialect.your_code) + '\n';
    return loop.empty() ? body : replaced(loop, "...\n", indented(body));
}

inline std::string first_program(const Solution& solution, const fs::path& file) {
    const Dialect& dialect = dialect_of(language_of(file));
    const std::string reading = reading_of(shape_of(solution), dialect);
    std::string helpers;
    for (const auto& [name, code] : dialect.helpers)
        if (contains(reading, name)) helpers += code;
    const std::string program = replaced(replaced(dialect.program, "HELPERS", helpers), "...\n",
                                         indented(reading, dialect.depth));
    // Judges want a class Main in Java, and javac lets it be public only in a file of that name.
    return file.filename() == "Main.java" ? replaced(program, "class Main", "public class Main")
                                          : program;
}

} // namespace tools
