// Cases that read out the whole table of a pattern, whatever went wrong in it.
#include "cases.hpp"

namespace gen {

namespace {

using std::size_t;
using std::string;

// A stem has a long chain of borders. A pattern holds it once before each of the letters, so its
// table must fall back along that chain, and stop at different places. A search for the first match
// never reads the last entry, so some patterns go on a little.
const struct {
    const char *stem, *letters, *end;
} patterns[] = {{"abacabadabacaba", "cb", "d"}, {"aaaaaaa", "bac", ""},
                {"abababab", "b", "abab"},      {"aabaabaabaabaabaabaa", "ca", "d"},
                {"abaababaaba", "cab", "d"},    {"abbabbabbabbabbabbab", "a", "b"},
                {"aabaaabaaabaa", "cba", ""}};

// Where p[j] is p[k], the search does not fall back yet: that is the piece for k + 1 and j + 1.
// The few pieces with a gap in them show a search that does not fall all the way to 0.
std::vector<Piece> pieces_of(const string& word, const Format& format) {
    const string p = spelled(word.substr(0, format.text.most / 2), format.alphabet),
                 gap = spelled("e", format.alphabet);
    std::vector<Piece> all;
    for (size_t k = 1; k <= p.size(); ++k) {
        if (k <= 3) all.push_back({p, p.substr(0, k) + gap, p.substr(k), gap});
        for (size_t j = k; j-- > 0;)
            if (p[j] != p[k]) all.push_back({p, p.substr(0, k), p.substr(j), gap});
    }
    return all;
}

Piece all_in_one(const std::vector<Piece>& pieces, const Format& format) {
    Piece all = pieces[0];
    all.start = all.rest = "";
    for (const Piece& piece : pieces) all.start.append(piece.gap).append(piece.text());
    all.start.resize(std::min(all.start.size(), format.text.most));
    return all;
}

Case case_of(const Piece& piece, const Format& format) {
    if (format.case_of_piece) return format.case_of_piece(piece);
    if (format.has_pattern()) return {piece.text(), piece.pattern};
    const string once =
        piece.pattern + piece.gap; // the pattern is a border if the piece ends in it
    return {once + once + piece.text(), ""};
}

} // namespace

std::vector<Case> table_cases(const Format& format) {
    std::vector<Case> cases;
    for (const auto& pattern : patterns) {
        string word;
        for (const char letter : string(pattern.letters)) word.append(pattern.stem) += letter;
        std::vector<Piece> pieces = pieces_of(word + pattern.end, format);
        if (format.joins_pieces) pieces = {all_in_one(pieces, format)};
        for (const Piece& piece : pieces)
            if (const Case one = case_of(piece, format); format.allows(one)) cases.push_back(one);
    }
    return cases;
}

} // namespace gen
