// Each lemma that the lesson and the editorials state, by brute force and without kmp.hpp.
#include "../../generators/words.hpp"
#include "../../unit/definitions.hpp"

#include <doctest/doctest.h>
#include <numeric>

namespace {

using std::size_t;
using std::string;

std::vector<string> small_words() {
    std::vector<string> words = gen::all_words(2, 10);
    for (const string& word : gen::all_words(3, 6)) words.push_back(word);
    words.erase(std::remove(words.begin(), words.end(), ""), words.end());
    return words;
}

bool has_period(const string& word, size_t period) {
    for (size_t i = 0; i + period < word.size(); ++i)
        if (word[i] != word[i + period]) return false;
    return true;
}

Sizes periods_of(const string& word) {
    Sizes periods;
    for (size_t period = 1; period <= word.size(); ++period)
        if (has_period(word, period)) periods.push_back(period);
    return periods;
}

// Calls check(text, pattern) for every small pair.
template <class Check> void for_small_pairs(Check check) {
    const auto patterns = gen::all_words(2, 5);
    for (const string& text : gen::all_words(2, 7))
        for (const string& pattern : patterns)
            if (!text.empty() && !pattern.empty()) check(text, pattern);
}

} // namespace

TEST_CASE("Chain lemma") {
    for (const string& word : small_words()) {
        const Sizes all = borders_of(word);
        REQUIRE(Sizes(all.begin() + 1, all.end()) == borders_of(word.substr(0, all[0])));
    }
}

TEST_CASE("Invariant: the prefixes that end at a letter are the longest one and its borders") {
    for_small_pairs([](const string& text, const string& pattern) {
        Sizes ending;
        for (size_t length = std::min(text.size(), pattern.size()) + 1; length-- > 0;)
            if (text.substr(text.size() - length) == pattern.substr(0, length))
                ending.push_back(length);
        REQUIRE(Sizes(ending.begin() + 1, ending.end()) ==
                borders_of(pattern.substr(0, ending[0])));
    });
}

TEST_CASE("Ring lemma") {
    for_small_pairs([](const string& ring, const string& word) {
        bool inside = false;
        for (size_t cut = 0; cut < ring.size(); ++cut)
            inside |= (ring.substr(cut) + ring.substr(0, cut)).find(word) != string::npos;
        for (const string& searched : {ring + ring, ring + ring.substr(0, word.size())})
            REQUIRE(inside == (word.size() <= ring.size() && searched.find(word) != string::npos));
    });
}

TEST_CASE("Runs: successive matches that overlap recur at their distance, and only there") {
    for_small_pairs([](const string& text, const string& pattern) {
        const Sizes starts = starts_by_definition(text, pattern);
        if (starts.size() < 2 || starts[1] - starts[0] > pattern.size()) return;
        const size_t step = starts[1] - starts[0];
        for (size_t start = starts[0]; start + pattern.size() <= text.size(); ++start)
            if (has_period(text.substr(starts[0], start + pattern.size() - starts[0]), step))
                REQUIRE(std::binary_search(starts.begin(), starts.end(), start) ==
                        ((start - starts[0]) % step == 0));
    });
}

TEST_CASE("Period lemma") {
    for (const string& word : small_words()) {
        Sizes from_borders = borders_of(word);
        for (size_t& length : from_borders) length = word.size() - length;
        REQUIRE(from_borders == periods_of(word));
    }
}

TEST_CASE("Block lemma, and no larger period divides the length when the smallest does not") {
    for (const string& word : small_words()) {
        for (size_t k = 1; k <= word.size(); ++k) {
            string copies;
            for (size_t i = 0; i < k; ++i) copies += word.substr(0, word.size() / k);
            REQUIRE((copies == word) ==
                    (word.size() % k == 0 && has_period(word, word.size() / k)));
            if (copies == word && k > 1) REQUIRE(word.size() % periods_of(word)[0] == 0);
        }
    }
}

TEST_CASE("Fine-Wilf theorem, and the step of its proof") {
    for (const string& word : small_words()) {
        const Sizes periods = periods_of(word);
        for (const size_t p : periods) {
            for (const size_t q : periods) {
                if (word.size() >= p + q - std::gcd(p, q))
                    REQUIRE(has_period(word, std::gcd(p, q)));
                if (p < q && p + q <= word.size()) REQUIRE(has_period(word, q - p));
            }
        }
    }
}

TEST_CASE("Overlap lemma") {
    for (const string& word : small_words())
        for (size_t p = 1; p <= word.size(); ++p)
            for (size_t q = p + 1; 2 * q <= word.size(); ++q)
                if (has_period(word.substr(0, p + q), p) && has_period(word.substr(0, 2 * q), q))
                    REQUIRE(gen::repeated(word.substr(0, std::gcd(p, q)), q) == word.substr(0, q));
}

TEST_CASE("Growth lemma") {
    for (const string& word : gen::all_words(2, 13)) {
        Sizes found, sought; // the starts that the searches find, and their patterns' lengths
        for (size_t least = 1, start;
             (start = word.find(word.substr(0, least), least)) != string::npos &&
             least <= word.size();) {
            size_t overlap = least;
            while (start + overlap < word.size() && word[start + overlap] == word[overlap])
                ++overlap;
            found.push_back(start);
            sought.push_back(least);
            least = std::max(start, overlap) + 1;
        }
        for (size_t i = 0; i + 2 < found.size(); ++i) REQUIRE(found[i + 2] - found[i] > sought[i]);
    }
}
