// The four searches of kmp.hpp for bytes: the same answers and O(n + m) bound, but faster.
//
// A text or a pattern is a std::string, a C string, a std::string_view or Bytes(pointer, length).
// None is copied.
#ifndef KMP_FAST_HPP
#define KMP_FAST_HPP

#include "engine.hpp"

namespace kmp {
namespace fast {

using filters::Bytes;

namespace detail {

template <class Visit> struct VisitEach {
    Visit& visit;
    bool take(size_t first, size_t count, size_t step) {
        for (size_t i = 0; i < count; ++i) visit(first + i * step);
        return true;
    }
};
struct KeepAll {
    std::vector<size_t>& starts;
    bool take(size_t first, size_t count, size_t step) {
        if (count == 1) {
            starts.push_back(first);
        } else { // a run grows the vector once
            starts.resize(starts.size() + count);
            size_t* const run = &starts[starts.size() - count];
            for (size_t i = 0; i < count; ++i) run[i] = first + i * step;
        }
        return true;
    }
};
struct Tally {
    bool go_on;
    size_t start, total;
    bool take(size_t first, size_t count, size_t) {
        start = first;
        total += count;
        return go_on;
    }
};

} // namespace detail

template <class Text, class Pattern, class Visit>
Visit for_each_match(const Text& text, const Pattern& pattern, Visit visit) {
    detail::VisitEach<Visit> sink = {visit};
    detail::search(Bytes(text), Bytes(pattern), sink);
    return visit;
}

template <class Text, class Pattern> size_t find_first(const Text& text, const Pattern& pattern) {
    detail::Tally sink = {false, npos, 0};
    detail::search(Bytes(text), Bytes(pattern), sink);
    return sink.start;
}

template <class Text, class Pattern>
std::vector<size_t> find_all(const Text& text, const Pattern& pattern) {
    std::vector<size_t> starts;
    detail::KeepAll sink = {starts};
    detail::search(Bytes(text), Bytes(pattern), sink);
    return starts;
}

template <class Text, class Pattern> size_t count(const Text& text, const Pattern& pattern) {
    detail::Tally sink = {true, npos, 0};
    detail::search(Bytes(text), Bytes(pattern), sink);
    return sink.total;
}

} // namespace fast
} // namespace kmp

#endif
