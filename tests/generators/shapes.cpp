// Cases at the extremes of a statement, in the shapes that trouble searches.
#include "cases.hpp"
#include "words.hpp"

#include <cctype>

namespace gen {

namespace {

using std::size_t;
using std::string;

// What a shape is made from: the longest text that leaves room for a pattern of half its length.
struct Room {
    const Format& format;
    Random& random;
    size_t n, m;

    string in_alphabet(const string& word) const { return spelled(word, format.alphabet); }
    string run(size_t size) const { return string(size, format.alphabet[0]); }
    string lone_b(size_t size, size_t at) const { return in_alphabet(gen::lone_b(size, at)); }
    string any_letters(size_t size, size_t letters = unbounded) const {
        string word(size, ' ');
        for (char& letter : word)
            letter = format.alphabet[random.below(std::min(letters, format.alphabet.size()))];
        return word;
    }
    Case with_piece(const string& text, size_t size) const {
        return {text, piece_of(random, text, std::clamp<size_t>(size, 1, m))};
    }
    // Thue-Morse and its complement agree in every hash modulo 2^64 of odd base. The run after
    // them, which neither holds, keeps them from being rotations of each other.
    string colliding(bool complement) const {
        return in_alphabet(thue_morse(4096).substr(complement ? 2048 : 0, 2048) + "aaa");
    }
};

struct Shape {
    const char* name;
    Case (*make)(const Room&);
};

// The alphabet as a pattern, in a text that has every way to get one of its letters wrong.
Case every_letter(const Room& r) {
    const string& letters = r.format.alphabet;
    Case one = {"", letters.substr(0, r.m)};
    for (size_t at = 0; at < one.pattern.size(); ++at)
        for (const char other : letters)
            if (other != letters[at]) one.text += string(one.pattern).replace(at, 1, 1, other);
    one.text = one.text.substr(0, r.n - one.pattern.size()) + one.pattern;
    return one;
}

Case rotation(const Room& r, bool spoiled) {
    const string ring = r.any_letters(std::min(r.n, r.format.most_letters / 2), 2);
    string turned = (ring.back() + ring).substr(0, std::min(ring.size(), r.format.pattern.most));
    if (spoiled) turned.back() = r.format.alphabet[turned.back() == r.format.alphabet[0]];
    return {ring, turned};
}

const Shape pair_shapes[] = {
    {"shortest",
     [](const Room& r) -> Case {
         return {r.run(r.format.text.least), r.run(r.format.pattern.least)};
     }},
    {"shortest-that-differ",
     [](const Room& r) -> Case {
         return {r.run(r.format.text.least), r.lone_b(r.format.pattern.least, 0)};
     }},
    {"every-letter", every_letter},
    {"thue-morse-complement",
     [](const Room& r) -> Case {
         return {r.colliding(false), r.colliding(true)};
     }},
    {"one-letter",
     [](const Room& r) -> Case {
         return {r.run(r.n), r.run(r.m)};
     }},
    {"last-letter-differs",
     [](const Room& r) -> Case {
         return {r.lone_b(r.n, r.n - 1), r.lone_b(r.m, r.m - 1)};
     }},
    {"first-letter-differs", // for searches that compare from the right
     [](const Room& r) -> Case {
         return {r.run(r.n), r.lone_b(r.m, 0)};
     }},
    {"middle-letter-differs",
     [](const Room& r) -> Case {
         return {r.run(r.n), r.lone_b(r.m, r.m / 2)};
     }},
    {"fibonacci",
     [](const Room& r) { return r.with_piece(r.in_alphabet(fibonacci(r.n)), r.m / 10); }},
    {"thue-morse",
     [](const Room& r) { return r.with_piece(r.in_alphabet(thue_morse(r.n)), r.m / 100); }},
    {"near-periodic",
     [](const Room& r) {
         return r.with_piece(r.in_alphabet(near_periodic(r.random, r.n, 30, 3)), r.m / 10);
     }},
    {"random-2-letters", [](const Room& r) { return r.with_piece(r.any_letters(r.n, 2), 16); }},
    {"random-4-letters", [](const Room& r) { return r.with_piece(r.any_letters(r.n, 4), 10); }},
    {"random-letters",
     [](const Room& r) { return r.with_piece(r.any_letters(r.format.text.most), 3); }},
    {"match-at-the-very-end",
     [](const Room& r) -> Case {
         const string text = r.any_letters(r.n);
         return {text, text.substr(r.n - r.m)};
     }},
    {"match-everywhere",
     [](const Room& r) -> Case {
         return {r.run(std::min(r.n, million)), r.run(1)};
     }},
    {"longest-match",
     [](const Room& r) -> Case {
         const size_t n = std::min(r.n, r.format.most_letters / 2);
         return {r.run(n), r.run(std::min(n, r.format.pattern.most))};
     }},
    {"pattern-longer",
     [](const Room& r) -> Case {
         return {r.run(std::max<size_t>(r.format.text.least, 1)), r.run(r.format.pattern.most)};
     }},
    {"whole-rotation", [](const Room& r) { return rotation(r, false); }},
    {"spoiled-rotation", [](const Room& r) { return rotation(r, true); }},
};

Case word(const string& letters) { return {letters, ""}; }

const Shape word_shapes[] = {
    {"shortest", [](const Room& r) { return word(r.run(r.format.text.least)); }},
    {"every-letter", [](const Room& r) { return word(r.format.alphabet + r.format.alphabet); }},
    {"thue-morse-complement",
     [](const Room& r) { return word(r.colliding(false) + r.colliding(true)); }},
    {"thue-morse-complement-inside",
     [](const Room& r) {
         return word(r.colliding(false) + r.colliding(true) + r.colliding(false));
     }},
    {"one-letter", [](const Room& r) { return word(r.run(r.n)); }},
    {"last-letter-differs", [](const Room& r) { return word(r.lone_b(r.n, r.n - 1)); }},
    {"middle-letter-differs", [](const Room& r) { return word(r.lone_b(r.n, r.n / 2)); }},
    {"fibonacci", [](const Room& r) { return word(r.in_alphabet(fibonacci(r.n))); }},
    {"thue-morse", [](const Room& r) { return word(r.in_alphabet(thue_morse(r.n))); }},
    {"near-periodic",
     [](const Room& r) { return word(r.in_alphabet(near_periodic(r.random, r.n, 30, 3))); }},
    {"random-2-letters", [](const Room& r) { return word(r.any_letters(r.n, 2)); }},
    {"random-4-letters", [](const Room& r) { return word(r.any_letters(r.n, 4)); }},
    {"random-letters", [](const Room& r) { return word(r.any_letters(r.n)); }},
    {"two-long-blocks", [](const Room& r) { return word(repeated(r.any_letters(r.n / 2), r.n)); }},
};

Room room_in(const Format& format, Random& random, size_t most = unbounded) {
    const bool shared = format.has_pattern() && format.lengths != Lengths::equal;
    const size_t n =
        std::min({format.text.most, shared ? format.most_letters / 3 * 2 : unbounded, most});
    return {format, random, n, std::min(n / 2, format.pattern.most)};
}

// Brings a shape within what the format allows, where that leaves it its point.
Case fitted(Case one, const Format& format, Random& random) {
    const size_t n = one.text.size(), m = one.pattern.size();
    if (format.lengths == Lengths::equal && m < n) { // a piece of the text grows to a rotation
        const Numbers starts = occurrences(one.text, one.pattern);
        const size_t start = starts.empty() ? 0 : starts.back();
        one.pattern += (one.text + one.text).substr(start + m, n - m);
    }
    if (n + m > format.most_letters && n < format.most_letters)
        one.pattern.resize(format.most_letters - n);
    one.values = static_cast<int>(random.below(format.kinds_of_values));
    return one;
}

const size_t modest_size = 70000; // more than 2^16

// These shapes try what a solution does, and the others also how long it takes and how much it
// holds.
bool needs_no_size(const string& name) {
    const string names =
        " thue-morse near-periodic random-2-letters random-4-letters spoiled-rotation ";
    return names.find(' ' + name + ' ') != string::npos;
}

Recipe recipe_of(const Shape& shape, bool all_full_size) {
    const size_t most = !all_full_size && needs_no_size(shape.name) ? modest_size : unbounded;
    return {shape.name, [&shape, most](const Format& format, Random& random) {
                File file; // a second draw may keep a promise that the first one broke
                for (int draw = 0; draw < 2 && file.input.empty(); ++draw) {
                    const Case one = shape.make(room_in(format, random, most));
                    file = format.file({fitted(one, format, random)});
                }
                return file;
            }};
}

File many_tiny_cases(const Format& format, Random& random) {
    std::vector<Case> cases(format.most_cases == unbounded ? many_cases : format.most_cases);
    for (Case& one : cases) one = small_case(random, format, 12);
    return format.file(cases);
}

// As many as the statement allows, or a few. The last is short, to show what the others left.
File several_large_cases(const Format& format, Random& random) {
    const Room r = room_in(format, random);
    std::vector<Case> cases(format.most_cases <= 100 ? format.most_cases : 5);
    for (Case& one : cases)
        one = format.has_pattern() ? Case{r.lone_b(r.n, r.n - 1), r.lone_b(r.m, r.m - 1)}
                                   : word(r.any_letters(r.n));
    cases.back() = small_case(random, format, 12);
    return format.file(cases);
}

// Those of the cases that the format allows, as far as one file holds them.
File allowed_among(const std::vector<Case>& cases, const Format& format) {
    std::vector<Case> kept;
    for (const Case& one : cases)
        if (format.allows(one) && kept.size() < format.cases_in_a_file()) kept.push_back(one);
    return format.file(kept);
}

// Many solutions join pattern and text with a mark such as # or $. If the alphabet has that mark,
// it hides a match when it follows one, and makes a false one when it is in the pattern. A lone
// word is the pattern of those who look for it in itself, written twice.
File marks_beside_matches(const Format& format, Random&) {
    const string a(1, format.alphabet[0]);
    std::vector<Case> cases = {{a, a}};
    for (const char mark : format.alphabet) {
        if (std::isalnum(static_cast<unsigned char>(mark))) continue;
        const string marked = mark + a;
        cases[0].text += marked;
        cases.push_back(format.has_pattern() ? Case{a, a + marked} : word(string(2, mark)));
    }
    return cases.size() > 1 ? allowed_among(cases, format) : File();
}

bool is_prime(size_t number) {
    for (size_t factor = 2; factor * factor <= number; ++factor)
        if (number % factor == 0) return false;
    return number > 1;
}

// A solution that tries only small numbers of copies, or small factors, misses these powers.
File prime_number_of_copies(const Format& format, Random& random) {
    const Room r = room_in(format, random, modest_size);
    std::vector<Case> cases;
    for (const size_t block : {2, 1, 31}) {
        size_t copies = r.n / block;
        while (copies > 2 && !is_prime(copies)) --copies;
        cases.push_back(word(repeated(r.lone_b(block, 0), block * copies)));
    }
    cases.push_back(word(r.run(101))); // short enough to be shown
    return allowed_among(cases, format);
}

} // namespace

std::vector<Recipe> shapes(const Format& format, bool all_full_size) {
    std::vector<Recipe> recipes;
    if (format.frame != Frame::one_case) recipes.push_back({"many-tiny-cases", many_tiny_cases});
    recipes.push_back({"marks-beside-matches", marks_beside_matches});
    if (format.has_pattern()) {
        for (const Shape& shape : pair_shapes) recipes.push_back(recipe_of(shape, all_full_size));
    } else {
        for (const Shape& shape : word_shapes) recipes.push_back(recipe_of(shape, all_full_size));
        recipes.push_back({"prime-number-of-copies", prime_number_of_copies});
    }
    // This is the most work, so it comes right after the first large case. A slow program would
    // pass the others first, each just in time.
    const auto first_large = std::find_if(
        recipes.begin(), recipes.end(), [](const Recipe& one) { return one.name == "one-letter"; });
    if (format.frame != Frame::one_case)
        recipes.insert(first_large + 1, {"several-large-cases", several_large_cases});
    recipes.insert(recipes.end(), format.extras.begin(), format.extras.end());
    return recipes;
}

} // namespace gen
