// The method of a class Solution, from its driver's header, and how each language writes it.
#pragma once

#include "../catalog/catalog.hpp"

namespace tools {

enum class Type { integer, truth, text, array };

struct Signature {
    struct Parameter {
        Type type;
        std::string name;
    };

    std::string in_cpp, method;
    Type result = Type::integer;
    std::vector<Parameter> parameters;
    std::vector<std::string> example_order; // of the arguments, where an example has no names
    bool returns_array_list = false;        // in Java

    std::string in_c() const {
        const Spelling types = {"int", "bool", "char*", "int*"};
        const std::string list = listed([&](const Parameter& one) {
            return spelled(one.type, types) + ' ' + one.name +
                   (one.type == Type::array ? ", int " + one.name + "Size" : "");
        });
        return spelled(result, types) + ' ' + method + '(' + list +
               (result == Type::array ? ", int* returnSize)" : ")");
    }

    std::string in_java() const {
        const Spelling types = {"int", "boolean", "String", "int[]"};
        return (returns_array_list ? "ArrayList<Integer>" : spelled(result, types)) + ' ' + method +
               '(' + listed([&](const Parameter& one) {
                   return spelled(one.type, types) + ' ' + one.name;
               }) +
               ')';
    }

    std::string in_python() const {
        const Spelling types = {"int", "bool", "str", "List[int]"};
        return "def " + method + "(self, " + listed([&](const Parameter& one) {
                   return one.name + ": " + spelled(one.type, types);
               }) +
               ") -> " + spelled(result, types);
    }

    using Spelling = const char* [4]; // in the order of Type
    static std::string spelled(Type type, const Spelling& types) {
        return types[static_cast<int>(type)];
    }

private:
    template <class Write> std::string listed(Write write) const {
        std::string list;
        for (const Parameter& one : parameters) list += (list.empty() ? "" : ", ") + write(one);
        return list;
    }
};

// Like "const vector<int>& nums".
inline std::optional<Signature::Parameter> read_declaration(const std::string& text) {
    std::vector<std::string> parts = words(replaced(replaced(text, "&", " "), "std::", ""));
    if (!parts.empty() && parts[0] == "const") parts.erase(parts.begin());
    for (const Type type : {Type::integer, Type::truth, Type::text, Type::array})
        if (parts.size() == 2 &&
            parts[0] == Signature::spelled(type, {"int", "bool", "string", "vector<int>"}))
            return Signature::Parameter{type, parts[1]};
    return std::nullopt;
}

inline Signature signature_of(const Solution& solution) {
    Signature signature;
    const std::string text = signature.in_cpp = header_field(solution.driver(), "Signature");
    const std::string needs =
        solution.driver().string() +
        " needs a Signature line. Its method may take string and vector<int>, "
        "and return those, int or bool";
    const std::size_t open = text.find('(');
    const auto head = read_declaration(text.substr(0, open));
    if (!head || open == std::string::npos) throw std::runtime_error(needs);
    signature.result = head->type;
    signature.method = head->name;
    for (const std::string& part : split(text.substr(open + 1, text.find(')') - open - 1), ',')) {
        const auto one = read_declaration(part);
        if (!one || (one->type != Type::text && one->type != Type::array))
            throw std::runtime_error(needs);
        signature.parameters.push_back(*one);
        signature.example_order.push_back(one->name);
    }
    if (const std::string order = header_field(solution.driver(), "Examples"); !order.empty())
        signature.example_order = words(replaced(order, ",", " "));
    signature.returns_array_list = head->type == Type::array && starts_with(solution.name, "gfg-");
    return signature;
}

} // namespace tools
