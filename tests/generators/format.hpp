// What a judge's statement says about its input and output. Each file of tests/formats/ describes
// the formats of one problem folder.
#pragma once

#include "method.hpp"
#include "random.hpp"

#include <functional>
#include <map>

namespace gen {

const std::size_t million = 1000000, unbounded = -1;

// An alphabet lists its simplest letters first, since shrinking moves towards those.
const char* const small_letters = "abcdefghijklmnopqrstuvwxyz";
const char* const capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const char* const digits = "0123456789";
const char* const punctuation = R"(!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~)";
inline std::string both_cases() { return std::string(small_letters) + capitals; }
inline std::string visible_ascii() { return both_cases() + digits + punctuation; }

struct Range {
    std::size_t least = 0, most = 0;
    bool holds(std::size_t size) const { return least <= size && size <= most; }
};

enum class Lengths { any, pattern_fits, equal };
enum class Frame { one_case, until_end, count_first };

// An input and its answer. One that was not written from cases has none, and cannot be shrunk.
struct File {
    std::vector<Case> cases;
    std::string input, output;
};

// The text p[0, k) + p[j, m), for a pattern p of m letters and some j < k. It ends in a match if
// the first k letters have a border of length j. So the pieces of p show its whole table.
struct Piece {
    std::string pattern, start, rest;
    std::string gap; // a letter that the pattern lacks, if the alphabet has one

    std::string text() const { return start + rest; }
    // What comes before that match.
    std::string lead() const { return start.substr(0, text().size() - pattern.size()); }
};

struct Format;

// Makes a file when it is needed, or one with no input if the format has no room for it.
struct Recipe {
    std::string name;
    std::function<File(const Format&, Random&)> make;
};

struct Format {
    std::string name; // set by Describe

    // The sizes, in letters. A problem about one word leaves `pattern` alone.
    Range text, pattern;
    Lengths lengths = Lengths::any;
    std::string alphabet = small_letters;
    int kinds_of_values = 1;                   // how many that Case::values can take
    bool (*also_needs)(const Case&) = nullptr; // any further promise of the statement

    // The frame around the cases, and how much a file may hold.
    Frame frame = Frame::one_case;
    std::string closing;
    std::size_t most_cases = unbounded, most_letters = unbounded;

    std::string (*write)(const Case&) = nullptr;
    // The answer, by way of the method's searches and tables, so that its mistakes carry over.
    std::string (*answer)(const Case&, const Method&) = nullptr;
    // Where `answer` takes more from the solution than a search: an answer that shares nothing.
    std::string (*oracle)(const Case&) = nullptr;
    std::string (*before_answer)(std::size_t number) = nullptr;

    // Where the statement gives no bound, the sizes above are our own. This sets a learner's.
    void (*for_learners)(Format&) = nullptr;

    // The answer changes with each match, so one case can hold all the pieces of a pattern.
    bool joins_pieces = false;
    // A case whose answer shows whether a piece ends in a match, if a plain search would not.
    Case (*case_of_piece)(const Piece&) = nullptr;

    std::vector<Recipe> extras; // cases that only this format has
    // The search that `make trace` should show for a case, or null if there is none.
    Case (*traced)(const Case&) = [](const Case& one) { return one; };
    // Why the judge may accept this wrong output, or nothing if any of its answers has no excuse.
    std::string (*remark)(const std::string& input, const std::string& output) = nullptr;

    bool has_pattern() const { return pattern.most > 0; }
    std::size_t cases_in_a_file() const { return frame == Frame::one_case ? 1 : most_cases; }
    bool allows(const Case& one) const;
    bool allows(const std::vector<Case>& cases) const;

    std::string input(const std::vector<Case>& cases) const;
    // The right answer, or the one that a method gives.
    std::string output(const std::vector<Case>& cases, const Method* method = nullptr) const;
    File file(const std::vector<Case>& cases) const; // empty unless the cases are allowed
};

// By the name of a problem or an edition, or of a judge's problem that differs from its file's.
std::map<std::string, Format>& formats();

// The same, for those that send a learner smaller cases.
std::map<std::string, Format>& learners_formats();

struct Describe {
    Describe(const char* name, void (*fill_in)(Format&));
};

// The usual ways to write a case, and the pieces of an answer.
std::string text_then_pattern(const Case& one);
std::string pattern_then_text(const Case& one);
std::string word_alone(const Case& one);
std::string in_quotes(const Case& one);
std::string line(std::size_t number);
std::string count_of_matches(const Case& one, const Method& how);
std::string first_position(const Numbers& starts, std::size_t base, const Method& how);
Numbers positions(const Case& one, std::size_t base, const Method& how);
std::string joined(const Numbers& numbers, const char* separator);
std::string joined(const std::vector<int>& numbers, const char* separator);
std::string one_per_line(const Numbers& numbers);

} // namespace gen
