// Visitors that write matches as they are found.
#ifndef KMP_LISTS_HPP
#define KMP_LISTS_HPP

#include "output.hpp"

namespace io {

// Writes numbers on one line, with a space between them, after `mark` if there is one.
class Spaced {
public:
    explicit Spaced(Output& out, char mark = 0) : out_(out), mark_(mark), first_(true) {}
    void operator()(size_t number) {
        if (!first_ && mark_) out_ << mark_;
        if (!first_) out_ << ' ';
        out_ << number;
        first_ = false;
    }

private:
    Output& out_;
    char mark_;
    bool first_;
};

// Writes each start on a line of its own, counting from `base`.
struct OnePerLine {
    Output& out;
    size_t base;
    OnePerLine(Output& to, size_t first) : out(to), base(first) {}
    void operator()(size_t start) { out << start + base << '\n'; }
};

} // namespace io

#endif
