// Small random cases.
#include "cases.hpp"
#include "words.hpp"

#include <cctype>

namespace gen {

namespace {

using std::size_t;

// Each round appends a prefix of what is there, or a letter, so borders nest inside borders.
std::string bordered(Random& random, size_t size) {
    std::string word = "a";
    while (word.size() < size)
        word += random.one_in(3)   ? random_word(random, 1, 3)
                : random.one_in(2) ? "a"
                                   : word.substr(0, random.between(1, word.size()));
    return word.substr(0, size);
}

std::string small_word(Random& random, size_t size) {
    switch (random.below(3)) {
    case 0:
        return random_word(random, size, random.between(2, 3));
    case 1:
        return near_periodic(random, size, 5, random.below(3));
    default:
        return bordered(random, size);
    }
}

size_t pattern_size(Random& random, const Format& format, size_t n) {
    if (format.lengths == Lengths::equal || random.one_in(5)) return n;
    if (random.one_in(10)) return format.pattern.least;
    return random.between(1, random.one_in(4) ? n + n / 2 + 1 : n / 2 + 1);
}

// A text made of the pattern's pieces, mostly prefixes, has many near misses.
std::string near_misses(Random& random, const std::string& pattern, size_t n) {
    const size_t m = pattern.size();
    if (random.one_in(3)) { // a match if the search wrongly keeps what it had
        const std::string prefix = pattern.substr(0, random.between(1, m));
        return prefix + pattern.substr(random.below(m));
    }
    std::string text;
    while (text.size() < n) {
        const size_t from = random.one_in(2) ? 0 : random.below(m);
        text += pattern.substr(from, random.between(1, m));
    }
    return text;
}

Case small_pair(Random& random, size_t n, size_t m) {
    Case one = {small_word(random, n), small_word(random, m)};
    if (m == 0) return one;
    if (m <= 2 * n && random.one_in(2))
        one.pattern = piece_of(random, one.text + one.text, m); // it may wrap around
    else if (m != n || random.one_in(2))
        one.text = near_misses(random, one.pattern, n);
    if (random.one_in(5)) one.pattern = with_defect(one.pattern, random.below(m));
    return one;
}

// Three letters from anywhere in the alphabet, two of which often differ only in case.
std::string other_letters(Random& random, const std::string& alphabet) {
    std::string letters;
    while (letters.size() < 3) letters += alphabet[random.below(alphabet.size())];
    const char other_case = static_cast<char>(letters[0] ^ ('a' - 'A'));
    if (std::isalpha(other_case) && alphabet.find(other_case) != std::string::npos &&
        random.one_in(3))
        letters[1] = other_case;
    return letters;
}

} // namespace

std::string spelled(std::string word, const std::string& alphabet) {
    for (char& letter : word) {
        const size_t rank = letter - 'a';
        letter = alphabet[rank < alphabet.size() ? rank : rank % alphabet.size()];
    }
    return word;
}

Case small_case(Random& random, const Format& format, size_t longest) {
    const size_t most = std::min(std::max(longest, format.text.least + 1), format.text.most);
    for (;;) {
        const size_t n = random.between(format.text.least, most);
        Case one =
            small_pair(random, n, format.has_pattern() ? pattern_size(random, format, n) : 0);
        const std::string letters = random.one_in(3) ? other_letters(random, format.alphabet)
                                                     : format.alphabet.substr(0, 3);
        one = {spelled(one.text, letters), spelled(one.pattern, letters),
               static_cast<int>(random.below(format.kinds_of_values))};
        if (format.allows(one)) return one;
    }
}

std::vector<Case> small_file(Random& random, const Format& format, size_t longest) {
    std::vector<Case> cases(
        std::min(format.cases_in_a_file(), random.one_in(4) ? 1 : random.between(2, 60)));
    for (Case& one : cases) one = small_case(random, format, longest);
    return cases;
}

} // namespace gen
