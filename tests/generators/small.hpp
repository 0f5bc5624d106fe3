// Small cases that are rich in borders and near-periods.
#pragma once

#include "formats.hpp"
#include "words.hpp"

namespace gen {

// Each round appends a prefix of what is there, or a letter, so borders nest inside borders.
inline std::string bordered(Random& random, std::string word, std::size_t size) {
    for (const std::string seed = word; word.size() < size;)
        word += random.one_in(3)
                    ? random_word(random, 1, 3)
                    : (random.one_in(2) ? seed : word).substr(0, random.between(1, word.size()));
    return word.substr(0, size);
}

inline std::string small_word(Random& random, std::size_t size) {
    switch (random.below(3)) {
    case 0:
        return random_word(random, size, random.between(2, 3));
    case 1:
        return near_periodic(random, size, 5, random.below(3));
    default:
        return bordered(random, "a", size);
    }
}

inline Case small_case(Random& random, const Format& format, std::size_t longest) {
    const std::size_t n = random.between(format.shortest_text, longest);
    Case one = {small_word(random, n), ""};
    if (format.longest_pattern > 0) {
        const std::size_t m = random.between(1, random.one_in(4) ? n + 1 : n / 2 + 1);
        if (random.one_in(2)) { // a piece of the text, which may wrap around
            one.pattern = piece_of(random, one.text + one.text, m);
        } else { // a text made of the pattern's prefixes, with many near misses
            one.pattern = small_word(random, m);
            one.text.clear();
            while (one.text.size() < n)
                one.text += one.pattern.substr(random.one_in(2) ? 0 : random.below(m),
                                               random.between(1, m));
        }
        if (random.one_in(5)) one.pattern = with_defect(one.pattern, random.below(m));
    }
    if (random.one_in(3)) { // other letters than a, b and c
        std::string letters;
        while (letters.size() < 3) letters += format.alphabet[random.below(format.alphabet.size())];
        for (std::string* word : {&one.text, &one.pattern})
            for (char& letter : *word) letter = letters[letter - 'a'];
    }
    return format.allows(one) ? one : small_case(random, format, longest);
}

// Most files hold several cases, so that state left over from one shows in the next.
inline std::vector<Case> small_file(Random& random, const Format& format, std::size_t longest) {
    std::vector<Case> cases(
        format.frame == Frame::one_case || random.one_in(4) ? 1 : random.between(2, 60));
    for (Case& one : cases) one = small_case(random, format, longest);
    return cases;
}

} // namespace gen
