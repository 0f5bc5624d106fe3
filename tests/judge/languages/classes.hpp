// For the drivers of C, Java and Python, which call the method of a class Solution. Each works from
// the Signature, and reads the plain form: every argument on a line, in the order of the
// parameters. A string stands as it is, and an array has spaces between its numbers.
#pragma once

#include "../../../common/tools/classes/examples.hpp"
#include "../../generators/format.hpp"
#include "../data/encodings.hpp"
#include "program.hpp"

#include <map>

namespace judge {

inline std::string in_plain_form(const Signature& signature, const std::string& examples) {
    TextSource source(examples);
    io::Input in(source);
    driver::Examples reader(in);
    std::string plain;
    while (reader.has_argument()) {
        std::map<std::string, std::string> lines;
        for (const std::string& name : signature.example_order)
            for (const Signature::Parameter& one : signature.parameters)
                if (one.name == name)
                    lines[name] = one.type == Type::text
                                      ? reader.string_argument(name)
                                      : gen::joined(reader.array_argument(name), " ");
        for (const Signature::Parameter& one : signature.parameters)
            plain += lines[one.name] + '\n';
    }
    return plain;
}

inline void send_plain_form(Program& program, const Signature& signature) {
    program.who.rewrite = [=](const std::string& input) { return in_plain_form(signature, input); };
}

inline fs::path driver_file(const char* name) {
    return fs::absolute(in_project("tests/judge/languages") / name);
}

inline std::string driver_name_of(Type type) {
    return Signature::spelled(type, {"int", "bool", "string", "array"});
}

// PRINTS METHOD RESULT PARAMETER..., as the drivers of Java and Python take them.
inline Command driver_arguments(const Request& request, const Signature& signature) {
    Command arguments = {request.judge().has(ignores_prints) ? "ignore" : "keep", signature.method,
                         driver_name_of(signature.result)};
    for (const Signature::Parameter& one : signature.parameters)
        arguments.push_back(driver_name_of(one.type));
    return arguments;
}

inline CompileError wrong_signature(const Request& request, const std::string& right) {
    const std::string& name = request.choice.solution.name;
    return {(name.empty() ? "a judge" : name) + " wants " + right};
}

// Those two drivers end with this status if the class or its method is not there.
inline bool lacks_its_method(const Program& program) {
    return program.who.run("/dev/null").exit_status == 86;
}

} // namespace judge
