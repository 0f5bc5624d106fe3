// Here a letter of a case stands for a number, or for the step from one number to the next.
#include "../generators/format.hpp"

namespace {

using namespace gen;
using std::size_t;
using std::string;
using Ints = std::vector<int>;

string two_arrays(const Ints& text, const Ints& pattern) {
    return std::to_string(text.size()) + ' ' + line(pattern.size()) + joined(text, " ") + '\n' +
           joined(pattern, " ") + '\n';
}

Ints numbers(const string& word, const Ints& palette) {
    Ints values;
    values.reserve(word.size());
    for (const char letter : word) values.push_back(palette[letter - 'a']);
    return values;
}

// Many solutions join the arrays with one of these numbers. Where it is the pattern and fills the
// text, it makes a false match before the text, and hides the true ones. The recipes are for those
// that the palette has.
std::vector<Recipe> separators_beside_matches(const Ints& palette) {
    std::vector<Recipe> recipes;
    for (const int separator : {0, -1, int('#'), int('$')}) {
        const auto place = std::find(palette.begin(), palette.end(), separator);
        if (place == palette.end()) continue;
        const string letter(1, static_cast<char>('a' + (place - palette.begin())));
        recipes.push_back({"separator-" + string(separator < 0 ? "minus-" : "") +
                               std::to_string(std::abs(separator)),
                           [letter](const Format& format, Random&) {
                               return format.file({{letter + letter, letter}});
                           }});
    }
    return recipes;
}

// They run together when joined as text, or agree in their low bits, or are taken for separators,
// or end the range.
const Ints troublesome = {1,      2,      0,   -1,  11,     12,      21,      3,       -2,
                          10,     -11,    111, 257, -255,   1001,    65537,   -65535,  12345,
                          -54321, 100000, '#', '$', 999999, -999999, 1000000, -1000000};

// Values from the whole range, with the match at the end of each case.
File random_arrays(Random& random, size_t count) {
    File file = {{}, line(count), ""};
    for (size_t i = 0; i < count; ++i) {
        Ints text(million);
        for (int& value : text) value = static_cast<int>(random.below(2000001)) - 1000000;
        const Ints pattern(text.end() - 10000 + i, text.end());
        file.input += two_arrays(text, pattern);
        file.output += first_position(occurrences(text, pattern), 1, Method());
    }
    return file;
}

const Describe integer_subarray("integer-subarray", [](Format& f) {
    f.text = {1, million};
    f.pattern = {1, 10000};
    f.frame = Frame::count_first;
    f.write = [](const Case& c) {
        return two_arrays(numbers(c.text, troublesome), numbers(c.pattern, troublesome));
    };
    f.answer = [](const Case& c, const Method& how) {
        return first_position(how.starts(c.text, c.pattern), 1, how);
    };
    f.extras = separators_beside_matches(troublesome);
    f.extras.push_back(
        {"random-values", [](const Format&, Random& random) { return random_arrays(random, 1); }});
    f.extras.push_back({"more-input-than-memory",
                        [](const Format&, Random& random) { return random_arrays(random, 5); }});
});

const int highest = 1000000000;

// The heights that these steps lead through, of which the lowest is 1.
Ints walk(const Ints& steps) {
    Ints heights = {0};
    for (const int step : steps) heights.push_back(heights.back() + step);
    const int lowest = *std::min_element(heights.begin(), heights.end());
    for (int& height : heights) height += 1 - lowest;
    return heights;
}

int top_of(const Ints& heights) { return *std::max_element(heights.begin(), heights.end()); }

// Multiplies the steps, and lifts the heights until the top one is the highest allowed.
Ints stretched(Ints heights, int factor) {
    const int top = top_of(heights);
    for (int& height : heights) height = highest - (top - height) * factor;
    return heights;
}

// The largest factor that keeps the lowest height at 1 or more.
int most_stretch(const Ints& heights) { return (highest - 1) / std::max(top_of(heights) - 1, 1); }

const Ints signs = {1, -1, 0};

// Values: 0 from 1 up, by steps of 1; 1 by uneven steps; 2 those stretched over the whole range;
// 3 stretched so that all agree in their low 16 bits, if the range has room for that.
string numbers_and_signs(const Case& c) {
    Ints steps = numbers(c.text, signs);
    for (size_t i = 0; c.values > 0 && i < steps.size(); ++i) steps[i] *= 1 + i % 7 % 3;
    Ints nums = walk(steps);
    if (c.values == 2) nums = stretched(nums, most_stretch(nums));
    if (c.values == 3) nums = stretched(nums, std::min(most_stretch(nums), 65536));
    return '[' + joined(nums, ",") + "]\n[" + joined(numbers(c.pattern, signs), ",") + "]\n";
}

const Describe leetcode_3036("leetcode-3036", [](Format& f) {
    f.text = f.pattern = {1, million - 1};
    f.lengths = Lengths::pattern_fits;
    f.alphabet = "abc";
    f.kinds_of_values = 4;
    f.frame = Frame::until_end;
    f.write = numbers_and_signs;
    f.answer = count_of_matches;
    f.extras = separators_beside_matches(signs);
});

// Some agree in their low 8 or 16 bits, and some are taken for separators.
const Ints wall_steps = {0, 1, -1, 2, -2, 11, '#', '$', 256, -255, 4000, -4000, 65536, -65535};

// Too many of the largest steps in one direction would leave the range of heights.
bool fits_the_range(const string& wall) {
    long long height = 0, low = 0, high = 0;
    for (const int step : numbers(wall, wall_steps)) {
        height += step;
        low = std::min(low, height);
        high = std::max(high, height);
    }
    return high - low < highest;
}

// Values: 0 both walls from 1 up; 1 the first at the top of the range; 2 both stretched over it.
string two_walls(const Case& c) {
    Ints text = walk(numbers(c.text, wall_steps)), pattern = walk(numbers(c.pattern, wall_steps));
    const int factor = c.values == 2 ? std::min(most_stretch(text), most_stretch(pattern)) : 1;
    if (c.values > 0) text = stretched(text, factor);
    if (c.values == 2) pattern = stretched(pattern, factor);
    return two_arrays(text, pattern);
}

const Describe codeforces_471d("codeforces-471d", [](Format& f) {
    f.text = f.pattern = {0, 200000 - 1};
    f.alphabet = string(small_letters, wall_steps.size());
    f.also_needs = [](const Case& c) {
        return fits_the_range(c.text) && fits_the_range(c.pattern);
    };
    f.kinds_of_values = 3;
    f.write = two_walls;
    f.answer = count_of_matches;
    f.extras = separators_beside_matches(wall_steps);
    f.joins_pieces = true;
});

} // namespace
