// Builds C. Where the judge wants a class, the file holds just the function, and driver.c calls it.
#pragma once

#include "judges_flags.hpp"

namespace judge {

// The statements that read one case, call the function and print its result.
inline std::string call_in_c(const Signature& signature) {
    std::string reading = "int driver_size = 0; ", arguments;
    for (const Signature::Parameter& one : signature.parameters) {
        const std::string name = "driver_" + one.name, size = name + "_size";
        if (!arguments.empty()) arguments += ", ";
        arguments += name;
        if (one.type == Type::text) {
            reading.append("char* ").append(name).append(" = driver_read_string(); ");
        } else {
            reading.append("int ").append(size).append(", *").append(name);
            reading.append(" = driver_read_array(&").append(size).append("); ");
            arguments.append(", ").append(size);
        }
    }
    const std::string size = signature.result == Type::array ? ", &driver_size" : "";
    return reading + "driver_print_" + driver_name_of(signature.result) + '(' + signature.method +
           '(' + arguments + size + ')' + size + "); (void)driver_size";
}

inline Program build_c(const Request& request, const std::string& flags = "") {
    const Compilation compilation(request, flags);
    const Signature signature =
        request.is_class() ? signature_of(request.choice.solution) : Signature();
    const auto build = [&](const std::string& standard, const std::string& call, Command more) {
        if (!request.is_class()) return compilation.build(standard, more);
        const fs::path copy = request.folder.write("solution.c", read_file(compilation.file()));
        if (request.judge().has(ignores_prints)) more.push_back("-DDRIVER_IGNORES_PRINTS");
        return compilation.build_alone(
            driver_file("c_and_cpp/driver.c"), standard,
            more + Command{"-DDRIVER_SOLUTION=\"" + copy.string() + '"', "-DDRIVER_CALL=" + call});
    };

    const std::string asked = standard_asked_for(request.settings, "gnu");
    const Command standards = asked.empty() ? Command{"gnu99", "gnu11", "gnu89"} : Command{asked};
    for (const std::string& standard : standards) {
        const Run compiler = build(standard, call_in_c(signature), {});
        if (!compiler.succeeded()) continue;
        Program program = compilation.built(standard, compiler);
        if (request.is_class()) send_plain_form(program, signature);
        return program;
    }
    require_a_compiler(request.settings);
    const Run without_call = build(standards[0], "", {"-w"});
    if (without_call.succeeded() && request.is_class())
        throw wrong_signature(request, "the function " + signature.in_c());
    // A linker's error is no sign of C++.
    if (!build(standards[0], "", {"-fsyntax-only"}).succeeded() &&
        compilation.look_as_cpp("gnu++17").succeeded())
        throw CompileError{"this is C++, but a .c file is compiled as C. Rename it to .cpp"};
    throw CompileError{"", without_call.errors};
}

} // namespace judge
