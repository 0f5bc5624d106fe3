// Knuth-Morris-Pratt matching, for a text of n and a pattern of m: O(n + m) time, O(m) memory.
//
// A sequence is a C string, or anything with size() and [] whose elements have ==.
// Starts are 0-based and may overlap. An empty pattern matches at every position from 0 to n.
#ifndef KMP_KMP_HPP
#define KMP_KMP_HPP

#include <string>
#include <vector>

namespace kmp {

using std::size_t;
const size_t npos = static_cast<size_t>(-1);

// This is a function so that a sequence with no size(), such as a C string, can have its own form.
template <class Sequence> size_t length_of(const Sequence& s) { return s.size(); }
inline size_t length_of(const char* s) { return std::char_traits<char>::length(s); }
inline size_t length_of(char* s) { return std::char_traits<char>::length(s); }
inline size_t length_of(const wchar_t* s) { return std::char_traits<wchar_t>::length(s); }
inline size_t length_of(wchar_t* s) { return std::char_traits<wchar_t>::length(s); }

// The one step of KMP. The text so far ends with the pattern's first `matched` letters, and with no
// longer prefix. This returns the new `matched`, once `next` has been read too.
template <class Pattern, class Table, class T>
size_t extend(const Pattern& pattern, const Table& border, size_t matched, const T& next) {
    while (matched == border.size() || !(pattern[matched] == next)) { // elements may have no !=
        if (matched == 0) return 0;
        matched = border[matched - 1]; // the next shorter prefix that the text ends with
    }
    return matched + 1;
}

// border[i] is the length of the longest border of s[0..i]: a shorter prefix that is also a suffix.
// This is s searched for in itself, from index 1 so that a prefix is not its own border.
template <class Sequence> std::vector<size_t> prefix_function(const Sequence& s) {
    std::vector<size_t> border(kmp::length_of(s));
    for (size_t i = 1, matched = 0; i < border.size(); ++i) {
        matched = kmp::extend(s, border, matched, s[i]);
        border[i] = matched;
    }
    return border;
}

// The same, into a vector of any unsigned type.
template <class Sequence, class Length>
void prefix_function(const Sequence& s, std::vector<Length>& table) {
    const std::vector<size_t> border = kmp::prefix_function(s);
    table.assign(border.begin(), border.end());
}

// Every start of the pattern in the text, rising.
template <class Text, class Pattern>
std::vector<size_t> find_all(const Text& text, const Pattern& pattern) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = kmp::length_of(text), m = border.size();
    std::vector<size_t> starts;
    if (m == 0) starts.push_back(0);
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) starts.push_back(i + 1 - m); // i + 1 letters have been read
    }
    return starts;
}

// The first start of the pattern in the text, or npos.
template <class Text, class Pattern> size_t find_first(const Text& text, const Pattern& pattern) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = kmp::length_of(text), m = border.size();
    if (m == 0) return 0;
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) return i + 1 - m;
    }
    return npos;
}

// How often the pattern occurs in the text, overlaps included.
template <class Text, class Pattern> size_t count(const Text& text, const Pattern& pattern) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = kmp::length_of(text), m = border.size();
    size_t matches = m == 0 ? 1 : 0; // the empty pattern also matches before the first letter
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) ++matches;
    }
    return matches;
}

// Calls visit(start) for each match, rising. Returns the visitor, like std::for_each.
template <class Text, class Pattern, class Visit>
Visit for_each_match(const Text& text, const Pattern& pattern, Visit visit) {
    const std::vector<size_t> border = kmp::prefix_function(pattern);
    const size_t n = kmp::length_of(text), m = border.size();
    if (m == 0) visit(size_t(0));
    for (size_t i = 0, matched = 0; i < n; ++i) {
        matched = kmp::extend(pattern, border, matched, text[i]);
        if (matched == m) visit(i + 1 - m);
    }
    return visit;
}

// Searches a stream of any length, one element at a time. It keeps a copy of the pattern.
template <class T> class Matcher {
public:
    template <class Pattern> explicit Matcher(const Pattern& pattern) : matched_(0) {
        border_ = kmp::prefix_function(pattern);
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

} // namespace kmp

#endif
