// Cutting Cloth: the most copies of a pattern that can be cut from a text, so none may overlap.
// https://acm.hdu.edu.cn/showproblem.php?pid=2087 (G++)
// Generated from problems/all-occurrences/judges/hdu-2087.cpp.
#include <cctype>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

namespace kmp {

using std::size_t;

// The one step of KMP. `matched` is the length of the longest prefix of the pattern that ends the
// text so far; this returns that length once `next` has been read too.
template <class Pattern, class Table, class T>
size_t extend(const Pattern& pattern, const Table& border, size_t matched, const T& next) {
    while (matched == border.size() || !(pattern[matched] == next)) {
        if (matched == 0) return 0;
        matched = border[matched - 1]; // the next shorter prefix that ends the text
    }
    return matched + 1;
}

// Sets border[i] to the length of the longest border of s[0..i]: a shorter prefix that is also a
// suffix. This is s searched for in itself, from index 1 so that a prefix is not its own border.
template <class Sequence, class Length>
void prefix_function(const Sequence& s, std::vector<Length>& border) {
    border.assign(s.size(), 0);
    for (size_t i = 1, matched = 0; i < border.size(); ++i) {
        matched = kmp::extend(s, border, matched, s[i]);
        border[i] = static_cast<Length>(matched);
    }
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

} // namespace kmp

namespace io {

struct Output {
    void print(char letter) { std::putchar(letter); }
    void print(const char* text) { std::fputs(text, stdout); }
    void print(const std::string& text) { print(text.c_str()); }
    template <class Integer> void print(Integer number) {
        if (number / 10 != 0) print(number / 10); // all but the last digit
        if (number / 10 == 0 && number < 0) print('-');
        print(char('0' + std::abs(int(number % 10))));
    }
    template <class Item> Output& operator<<(const Item& item) {
        print(item);
        return *this;
    }
};

struct Input {
    int next; // the first byte that we have not used yet, or EOF
    Input() : next(std::getchar()) { require(next != 0xfe && next != 0xff, "UTF-8, not UTF-16"); }
    void require(bool holds, const char* what) {
        if (holds) return;
        std::fprintf(stderr, "error: expected %s\n", what);
        std::exit(1);
    }

    // White space, or a byte of EF BB BF: the byte-order mark that some editors put first.
    bool at_blank() { return std::isspace(next) || next == 0xef || next == 0xbb || next == 0xbf; }
    bool next_word(std::string& word) {
        word.clear();
        while (at_blank()) next = std::getchar();
        for (; next >= '!' && next <= '~'; next = std::getchar()) word += char(next);
        require(next == EOF || std::isspace(next), "a word in ASCII");
        return !word.empty();
    }
    void require_word(std::string& word, const char* what) { require(next_word(word), what); }
};

inline int run(void (*solve)(Input&, Output&)) {
    Input in;
    Output out;
    solve(in, out);
    std::fflush(stdout);
    in.require(!std::ferror(stdin) && !std::ferror(stdout), "to be able to read and write");
    return 0;
}

} // namespace io

void solve(io::Input& in, io::Output& out) {
    std::string text, pattern;
    while (in.next_word(text) && text != "#") {
        in.require_word(pattern, "a pattern after this text");
        kmp::Matcher<char> matcher(pattern);
        int copies = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (matcher.feed(text[i])) {
                ++copies;
                matcher.reset(); // these letters are used up, so no border is kept
            }
        }
        out << copies << '\n';
    }
}

int main() { return io::run(solve); }
