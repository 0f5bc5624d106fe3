// The shapes of the solutions' inputs. Each reads one case; cases.hpp has the calls.
// make start reads this file too, and writes the same calls in the student's language.
#ifndef KMP_SHAPES_HPP
#define KMP_SHAPES_HPP

#include "cases.hpp"

namespace io {

inline void one_word(Cases& in) { in.word("word", "a word"); }

inline void text_and_pattern(Cases& in) {
    in.word("text", "a text");
    in.word("pattern", "a pattern");
}

inline void ring_and_word(Cases& in) {
    in.word("ring", "a ring");
    in.word("word", "the word to look for");
}

inline void word_pairs(Cases& in) {
    in.repeat_until_the_end();
    in.word("ring", "a ring");
    in.word("word", "the word to look for");
}

inline void word_pairs_until_hash(Cases& in) {
    in.repeat_until("#");
    in.word("text", "a text");
    in.word("pattern", "a pattern after this text");
}

inline void text_and_pattern_lines(Cases& in) {
    in.repeat_until_the_end();
    in.line("text", "a text");
    in.line("pattern", "a pattern after this text");
}

inline void pattern_and_text_lines(Cases& in) {
    in.repeat_until_the_end();
    in.line("pattern", "a pattern");
    in.line("text", "a text after this pattern");
}

inline void lines_until_dot(Cases& in) {
    in.repeat_until(".");
    in.line("word", "a word");
}

inline void needles_and_haystacks(Cases& in) {
    in.repeat_until_the_end();
    const size_t length = in.length("length", "the needle's length");
    in.reader().require_line_end();
    in.reader().check_length(in.line("needle", "a needle"), length);
    in.long_line("haystack", "a haystack");
}

inline void counted_words(Cases& in) {
    in.repeat_as_counted();
    in.word("word", "a word");
}

inline void counted_word_pairs(Cases& in) {
    in.repeat_as_counted();
    in.word("word", "a word");
    in.word("text", "a text");
}

inline void counted_pairs_of_equal_length(Cases& in) {
    in.repeat_as_counted();
    const size_t length = in.word("a", "a word A").size();
    in.reader().check_length(in.word("b", "a word B"), length);
}

inline void sized_words_until_zero(Cases& in) {
    in.repeat_until("0");
    const size_t n = in.length("n", "a length");
    in.reader().check_length(in.word("word", "a word after its length"), n);
}

inline void counted_sized_words(Cases& in) {
    in.repeat_as_counted();
    const size_t n = in.length("n", "a length");
    in.reader().check_length(in.word("word", "a word after its length"), n);
}

inline void counted_array_pairs(Cases& in) {
    in.repeat_as_counted();
    const size_t n = in.length("n", "the length N");
    const size_t m = in.length("m", "the length M");
    in.integers("text", n);
    in.integers("pattern", m);
}

inline void two_walls(Cases& in) {
    const size_t n = in.length("n", "the width n");
    const size_t w = in.length("w", "the width w");
    if (n == 0 || w == 0) in.reader().fail("widths of 1 or more", "0");
    in.counts("first_wall", n, "a height");
    in.counts("second_wall", w, "a height");
}

inline void length_and_capitals(Cases& in) {
    const size_t n = in.length("n", "the length n");
    const std::string& pattern = in.word("pattern", "a pattern");
    const size_t m = pattern.size();
    if (pattern.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos)
        in.reader().fail("a pattern of the capitals A to Z", "another letter");
    if (double(n + m) * double(m) > 1e7) // about 100 times the judge's largest case
        in.reader().fail("a smaller n or a shorter pattern: (n + m) * m may be at most 10^7",
                         "more");
}

} // namespace io

#endif
