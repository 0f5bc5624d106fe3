#include "../generators/format.hpp"

namespace {

using namespace gen;
using std::size_t;
using std::string;

// The lengths of the whole word's borders but the empty one, rising: by its table, or its periods.
Numbers chain(const Numbers& border) {
    Numbers lengths;
    for (size_t length = border.back(); length > 0; length = border[length - 1])
        lengths.push_back(length);
    return {lengths.rbegin(), lengths.rend()};
}
Numbers borders_by_periods(const string& word) {
    Numbers lengths = periods(word);
    for (size_t& length : lengths) length = word.size() - length;
    return {lengths.rbegin() + 1, lengths.rend()};
}

size_t whole_power(const Case& c, const Method& how) {
    return how.power(c.text.size(), how.borders(c.text).back());
}

string list_of_powers(const Numbers& power) {
    string text;
    for (size_t length = 0; length < power.size(); ++length)
        if (power[length] > 1)
            text.append(std::to_string(length)).append(" ").append(line(power[length]));
    return text + '\n';
}

// The word is one block written twice if the piece ends in a match.
Case square(const Piece& p) { return {p.pattern + p.gap + p.text() + p.gap + p.lead(), ""}; }

const Describe prefix_periodicity("prefix-periodicity", [](Format& f) {
    f.text = {2, million};
    f.alphabet = string(small_letters) + "{|}~"; // the codes from 97 to 126
    f.frame = Frame::until_end;
    f.closing = "0\n";
    f.write = [](const Case& c) { return line(c.text.size()) + c.text + '\n'; };
    f.answer = [](const Case& c, const Method& how) {
        Numbers power = {1};
        for (const size_t border : how.borders(c.text))
            power.push_back(how.power(power.size(), border));
        return list_of_powers(power);
    };
    f.oracle = [](const Case& c) { return list_of_powers(powers(c.text)); };
    f.before_answer = [](size_t number) { return "Test case #" + line(number); };
    f.case_of_piece = square;
});

const Describe spoj_period("spoj-period", [](Format& f) {
    f = formats().at("prefix-periodicity");
    f.frame = Frame::count_first;
    f.closing = "";
    f.most_cases = 10;
});

// The statement allows spaces and a word that starts with a dot, but accepted code does not.
const Describe poj_2406("poj-2406", [](Format& f) {
    f.text = {1, million};
    f.alphabet = visible_ascii();
    f.also_needs = [](const Case& c) { return c.text[0] != '.'; };
    f.frame = Frame::until_end;
    f.closing = ".\n";
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) { return line(whole_power(c, how)); };
    f.oracle = [](const Case& c) { return line(powers(c.text).back()); };
    f.case_of_piece = square;
});

const Describe kattis("kattis-powerstrings", [](Format& f) {
    f = formats().at("poj-2406");
    f.text.most = 2 * million;
    f.alphabet = small_letters;
    f.most_cases = 10;
});

const Describe leetcode_459("leetcode-459", [](Format& f) {
    f.text = {1, 10000};
    f.frame = Frame::until_end;
    f.write = in_quotes;
    f.answer = [](const Case& c, const Method& how) -> string {
        return whole_power(c, how) > 1 ? "true\n" : "false\n";
    };
    f.oracle = [](const Case& c) -> string {
        return powers(c.text).back() > 1 ? "true\n" : "false\n";
    };
    f.case_of_piece = square;
});

const Describe cses_1732("cses-1732", [](Format& f) {
    f.text = {1, million};
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) {
        return joined(chain(how.borders(c.text)), " ") + '\n';
    };
    f.oracle = [](const Case& c) { return joined(borders_by_periods(c.text), " ") + '\n'; };
});

const Describe cses_1733("cses-1733", [](Format& f) {
    f.text = {1, million};
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) {
        Numbers falling = {c.text.size()};
        for (const size_t length : chain(how.borders(c.text)))
            falling.push_back(c.text.size() - length);
        return joined(Numbers(falling.rbegin(), falling.rend()), " ") + '\n';
    };
    f.oracle = [](const Case& c) { return joined(periods(c.text), " ") + '\n'; };
});

size_t to_complete(size_t n, size_t period) {
    return std::max<size_t>(2, (n + period - 1) / period) * period - n;
}
size_t fewest_to_add(const string& word) {
    size_t fewest = word.size();
    for (const size_t period : periods(word))
        fewest = std::min(fewest, to_complete(word.size(), period));
    return fewest;
}

const Describe hdu_3746("hdu-3746", [](Format& f) {
    f.text = {3, 100000};
    // The usual solution completes only the smallest period, so no word is sent that it misses.
    f.also_needs = [](const Case& c) {
        return fewest_to_add(c.text) == to_complete(c.text.size(), periods(c.text)[0]);
    };
    f.frame = Frame::count_first;
    f.most_cases = 100;
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) {
        return line(to_complete(c.text.size(), c.text.size() - how.borders(c.text).back()));
    };
    f.oracle = [](const Case& c) { return line(fewest_to_add(c.text)); };
    f.case_of_piece = square;
});

// The longest of the borders that is at most `inside` long.
string password(const string& word, const Numbers& borders, size_t inside) {
    const auto longer = std::upper_bound(borders.begin(), borders.end(), inside);
    return (longer == borders.begin() ? "Just a legend" : word.substr(0, longer[-1])) + '\n';
}

const Describe codeforces_126b("codeforces-126b", [](Format& f) {
    f.text = {1, million};
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) {
        const Numbers border = how.borders(c.text);
        return password(c.text, chain(border), *std::max_element(border.begin(), border.end() - 1));
    };
    f.oracle = [](const Case& c) {
        const Numbers z = z_function(c.text);
        size_t inside = 0;
        for (size_t start = 1; start < c.text.size(); ++start)
            inside = std::max(inside, std::min(z[start], c.text.size() - 1 - start));
        return password(c.text, borders_by_periods(c.text), inside);
    };
});

string borders_with_counts(Numbers lengths, const Numbers& copies) {
    lengths.push_back(copies.size() - 1);
    string text = line(lengths.size());
    for (const size_t length : lengths) text += std::to_string(length) + ' ' + line(copies[length]);
    return text;
}

const Describe codeforces_432d("codeforces-432d", [](Format& f) {
    f.text = {1, 100000};
    f.alphabet = capitals;
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) {
        const Numbers border = how.borders(c.text);
        Numbers copies(c.text.size() + 1, 1);
        for (size_t length = c.text.size(); length > 0; --length)
            copies[border[length - 1]] += copies[length];
        return borders_with_counts(chain(border), copies);
    };
    f.oracle = [](const Case& c) {
        Numbers copies(c.text.size() + 1); // the starts whose Z-value is this length or more
        for (const size_t length : z_function(c.text)) ++copies[length];
        for (size_t length = c.text.size(); length > 0; --length)
            copies[length - 1] += copies[length];
        return borders_with_counts(borders_by_periods(c.text), copies);
    };
});

} // namespace
