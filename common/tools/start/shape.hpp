// The frame and the items of a solution's input, from the shape that its Input line names.
#pragma once

#include "../catalog/catalog.hpp"

namespace tools {

struct Shape {
    enum class Frame { one_case, until_the_end, counted };
    enum Kind { word, line, number, array };
    struct Item {
        Kind kind;
        std::string name, size = {}; // an array's size is the name of an earlier item
    };

    Frame frame = Frame::one_case;
    std::string mark = {}; // that ends the input, in the place of the first item
    std::vector<Item> items = {};
};

// A shape has one call of io/cases.hpp on each line. A solution with no shape is read by lines.
inline Shape shape_of(const Solution& solution) {
    const std::string shapes = read_file(in_project("common/io/shapes.hpp"));
    const std::pair<std::string, Shape::Kind> calls[] = {
        {"word", Shape::word},    {"line", Shape::line},     {"long_line", Shape::line},
        {"count", Shape::number}, {"length", Shape::number}, {"integers", Shape::array},
        {"counts", Shape::array}};
    Shape shape;
    for (const std::string& line :
         split(between(shapes, "void " + solution.shape + '(', "}"), '\n')) {
        if (contains(line, ".repeat_as_counted(")) shape.frame = Shape::Frame::counted;
        if (contains(line, ".repeat_until")) shape.frame = Shape::Frame::until_the_end;
        if (contains(line, ".repeat_until(")) shape.mark = between(line, "\"", "\"");
        for (const auto& [call, kind] : calls)
            if (const std::string arguments = between(line, '.' + call + "(\"", ")");
                !arguments.empty())
                shape.items.push_back({kind, arguments.substr(0, arguments.find('"')),
                                       between(arguments, ", ", ",")});
    }
    if (shape.items.empty()) return {Shape::Frame::until_the_end, "", {{Shape::line, "line"}}};
    return shape;
}

} // namespace tools
