// Words with the shapes that trouble string searches.
#pragma once

#include "random.hpp"

#include <string>
#include <vector>

namespace gen {

inline std::string random_word(Random& random, std::size_t size, std::size_t letters) {
    std::string word(size, 'a');
    for (char& letter : word) letter = static_cast<char>('a' + random.below(letters));
    return word;
}

inline std::string repeated(const std::string& block, std::size_t size) {
    std::string word;
    while (word.size() < size) word += block;
    word.resize(size);
    return word;
}

inline std::string reversed(const std::string& word) { return {word.rbegin(), word.rend()}; }

// aa...a with one b.
inline std::string lone_b(std::size_t size, std::size_t at) {
    return std::string(size, 'a').replace(at, 1, "b");
}

inline std::string with_defect(std::string word, std::size_t at) {
    word[at] = word[at] == 'a' ? 'b' : 'a';
    return word;
}

// Has the longest chains of fallbacks.
inline std::string fibonacci(std::size_t size) {
    std::string word = "ab";
    for (std::size_t previous = 1; word.size() < size;) {
        const std::size_t current = word.size();
        word += word.substr(0, previous);
        previous = current;
    }
    return word.substr(0, size);
}

// Full of squares but free of overlaps, and it breaks hashes modulo 2^64.
inline std::string thue_morse(std::size_t size) {
    std::string word(size, 'a');
    for (std::size_t i = 1; i < size; ++i)
        word[i] = (word[i / 2] == 'b') != (i % 2 == 1) ? 'b' : 'a';
    return word;
}

inline std::string near_periodic(Random& random, std::size_t size, std::size_t longest_period,
                                 std::size_t defects) {
    std::string word = repeated(random_word(random, random.between(1, longest_period), 2), size);
    for (; defects > 0 && size > 0; --defects) word = with_defect(word, random.below(size));
    return word;
}

inline std::string piece_of(Random& random, const std::string& word, std::size_t size) {
    return word.substr(random.below(word.size() - size + 1), size);
}

// Every word over the first `letters` letters, from the empty one up to length `longest`.
inline std::vector<std::string> all_words(int letters, std::size_t longest) {
    std::vector<std::string> words = {""};
    for (std::size_t i = 0; words[i].size() < longest; ++i)
        for (int letter = 0; letter < letters; ++letter)
            words.push_back(words[i] + static_cast<char>('a' + letter));
    return words;
}

} // namespace gen
