// Knuth-Morris-Pratt matching, for a text of n and a pattern of m: O(n + m) time, O(m) memory.
//
// A sequence is a C string, or anything with size() and [] whose elements have ==.
// Starts are 0-based and may overlap. An empty pattern matches at every position from 0 to n.
// A border of a sequence is a shorter prefix that is also a suffix: "ab" is a border of "abcab".
#ifndef KMP_KMP_HPP
#define KMP_KMP_HPP

#include <cstddef>
#include <cstring>
#include <cwchar>
#include <vector>

namespace kmp {

using std::size_t;

const size_t npos = static_cast<size_t>(-1);

// The one step of KMP. It builds the table, and it searches.
// A prefix of the pattern fits if the text read so far ends with a copy of it. Given the length of
// the longest prefix that fits, this returns that length once `next` has been read too.
template <class Pattern, class Table, class T>
size_t extend(const Pattern& pattern, const Table& border, size_t matched, const T& next) {
    // Invariant: the prefix of length `matched` fits, and no longer one that fits can take `next`.
    // (The whole pattern can take nothing.) The next shorter prefix that fits is the longest border
    // of this one, so falling back to it passes over no match.
    while (matched == border.size() || !(pattern[matched] == next)) {
        if (matched == 0) return 0;
        matched = border[matched - 1];
    }
    return matched + 1;
}

namespace detail {

// A C string stops before its NUL.
template <class Sequence> size_t length(const Sequence& s) { return s.size(); }
inline size_t length(const char* s) { return std::strlen(s); }
inline size_t length(char* s) { return std::strlen(s); }
inline size_t length(const wchar_t* s) { return std::wcslen(s); }

} // namespace detail

// Sets border[i] to the length of the longest border of the first i + 1 elements of s.
// This is s searched for in itself, from index 1 so that a prefix is not its own border.
template <class Sequence, class Length>
void prefix_function(const Sequence& s, std::vector<Length>& border) {
    border.assign(detail::length(s), 0);
    size_t matched = 0;
    for (size_t i = 1; i < border.size(); ++i) {
        matched = kmp::extend(s, border, matched, s[i]);
        border[i] = static_cast<Length>(matched);
    }
}

template <class Sequence> std::vector<size_t> prefix_function(const Sequence& s) {
    std::vector<size_t> border;
    kmp::prefix_function(s, border);
    return border;
}

// Searches a stream of any length, one element at a time. It keeps a copy of the pattern.
template <class T> class Matcher {
public:
    template <class Pattern> explicit Matcher(const Pattern& pattern) : matched_(0) {
        kmp::prefix_function(pattern, border_);
        for (size_t i = 0; i < border_.size(); ++i) pattern_.push_back(pattern[i]);
    }
    // Takes the next element, and tells whether a match ends with it.
    bool feed(const T& next) {
        matched_ = kmp::extend(pattern_, border_, matched_, next);
        return matched_ == pattern_.size();
    }
    size_t matched() const { return matched_; }
    void reset() { matched_ = 0; }

private:
    std::vector<T> pattern_;
    std::vector<size_t> border_;
    size_t matched_;
};

namespace detail {

// Calls visit(start) for the first `wanted` matches, and returns how many there were.
template <class Text, class Pattern, class Visit>
size_t search(const Text& text, const Pattern& pattern, Visit& visit, size_t wanted) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = detail::length(text), m = border.size();
    size_t matched = 0, found = 0;
    for (size_t end = 0;; ++end) { // `end` elements of the text have been read
        if (matched == m) {
            visit(end - m);
            if (++found == wanted) return found;
        }
        if (end == n) return found;
        matched = kmp::extend(pattern, border, matched, text[end]);
    }
}

// C++98 has no lambdas, so the two visitors that the searches need are written out.
struct KeepLast {
    size_t start;
    void operator()(size_t at) { start = at; }
};
struct KeepAll {
    std::vector<size_t>& starts;
    void operator()(size_t at) { starts.push_back(at); }
};

} // namespace detail

// Calls visit(start) for each match, in rising order. Returns the visitor, like std::for_each.
template <class Text, class Pattern, class Visit>
Visit for_each_match(const Text& text, const Pattern& pattern, Visit visit) {
    detail::search(text, pattern, visit, npos);
    return visit;
}

// The first start, or npos. It compares nothing past the end of that match.
template <class Text, class Pattern> size_t find_first(const Text& text, const Pattern& pattern) {
    detail::KeepLast first = {npos};
    detail::search(text, pattern, first, 1);
    return first.start;
}

template <class Text, class Pattern>
std::vector<size_t> find_all(const Text& text, const Pattern& pattern) {
    std::vector<size_t> starts;
    const detail::KeepAll keep = {starts};
    kmp::for_each_match(text, pattern, keep);
    return starts;
}

template <class Text, class Pattern> size_t count(const Text& text, const Pattern& pattern) {
    detail::KeepLast unused = {npos};
    return detail::search(text, pattern, unused, npos);
}

} // namespace kmp

#endif
