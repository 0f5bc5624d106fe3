#include "../generators/format.hpp"

#include <sstream>

namespace {

using namespace gen;
using std::string;

Case ring_doubled(const Case& c) { return {c.text + c.text, c.pattern}; }

// The two are rotations of each other if the piece ends in a match.
Case two_rings(const Piece& p) { return {p.text() + p.gap, p.pattern + p.gap + p.lead()}; }

string longer_word_remark(const string& input, const string& output) {
    std::istringstream cases(input), answers(output);
    for (string ring, word, answer; cases >> ring >> word;) {
        const string right = Method().on_ring(ring, word) ? "yes" : "no";
        if (!(answers >> answer) ||
            (answer != right && (word.size() <= ring.size() || answer != "yes" ||
                                 occurrences(ring + ring, word).empty())))
            return "";
    }
    if (string more; answers >> more) return "";
    return "A word that is longer than the ring lies in no rotation. HDU seems not to test this, "
           "and may accept the file.";
}

const Describe cyclic_substring("cyclic-substring", [](Format& f) {
    f.text = f.pattern = {1, 99999};
    f.alphabet = both_cases();
    f.frame = Frame::until_end;
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) -> string {
        return how.on_ring(c.text, c.pattern) ? "yes\n" : "no\n";
    };
    f.traced = ring_doubled;
    f.remark = longer_word_remark;
});

const Describe aizu("aizu-itp1-8-d", [](Format& f) {
    f.text = f.pattern = {1, 100};
    f.lengths = Lengths::pattern_fits;
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) -> string {
        return how.on_ring(c.text, c.pattern) ? "Yes\n" : "No\n";
    };
    f.traced = ring_doubled;
});

const Describe leetcode_796("leetcode-796", [](Format& f) {
    f.text = f.pattern = {1, 100};
    f.frame = Frame::until_end;
    f.write = in_quotes;
    f.answer = [](const Case& c, const Method& how) -> string {
        return how.is_rotation(c.text, c.pattern) ? "true\n" : "false\n";
    };
    f.traced = ring_doubled;
    f.case_of_piece = two_rings;
});

const Describe atcoder("atcoder-abc430-e", [](Format& f) {
    f.text = f.pattern = {2, million};
    f.lengths = Lengths::equal;
    f.alphabet = "01";
    f.frame = Frame::count_first;
    f.most_cases = 10000;
    f.most_letters = 2 * million;
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) {
        return first_position(how.starts(c.text + c.text, c.pattern), 0, how);
    };
    f.traced = ring_doubled;
    f.case_of_piece = two_rings;
});

} // namespace
