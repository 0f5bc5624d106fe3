#include "../generators/format.hpp"
#include "../generators/words.hpp"

namespace {

using namespace gen;
using std::size_t;
using std::string;

const Describe all_occurrences("all-occurrences", [](Format& f) {
    f.text = f.pattern = {1, million};
    f.alphabet = small_letters + (' ' + string(capitals));
    f.frame = Frame::until_end;
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) {
        return '[' + joined(positions(c, 0, how), ", ") + "]\n";
    };
});

const Describe gfg("gfg-search-pattern", [](Format& f) {
    f = formats().at("all-occurrences");
    f.lengths = Lengths::pattern_fits;
    f.alphabet = small_letters;
});

const Describe leetcode_28("leetcode-28", [](Format& f) {
    f.text = f.pattern = {1, 10000};
    f.frame = Frame::until_end;
    f.write = in_quotes;
    f.answer = [](const Case& c, const Method& how) {
        return first_position(how.starts(c.text, c.pattern), 0, how);
    };
});

const Describe cses_1753("cses-1753", [](Format& f) {
    f.text = f.pattern = {1, million};
    f.write = text_then_pattern;
    f.answer = count_of_matches;
    f.joins_pieces = true;
});

// The statement names no alphabet. This one leaves out the marks that solutions use as separators.
const Describe kattis("kattis-stringmatching", [](Format& f) {
    f.most_letters = 5 * million - 2; // the file is at most 5 MB, with its line ends
    f.text = f.pattern = {1, f.most_letters - 1};
    f.alphabet = small_letters + (' ' + string(capitals)) + digits + ".,";
    f.frame = Frame::until_end;
    f.write = pattern_then_text;
    f.answer = [](const Case& c, const Method& how) {
        return joined(positions(c, 0, how), " ") + '\n';
    };
    // Published solutions have room for 10^5 to 10^6 letters a line.
    f.for_learners = [](Format& small) { small.text.most = small.pattern.most = 100000; };
});

const Describe aizu("aizu-alds1-14-b", [](Format& f) {
    f.text = {1, million};
    f.pattern = {1, 10000};
    f.alphabet = both_cases() + digits;
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) { return one_per_line(positions(c, 0, how)); };
    f.joins_pieces = true;
});

const Describe luogu_p3375("luogu-p3375", [](Format& f) {
    f.text = f.pattern = {1, million};
    f.alphabet = capitals;
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) {
        return one_per_line(positions(c, 1, how)) + joined(how.borders(c.pattern), " ") + '\n';
    };
    f.joins_pieces = true;
});

const Describe poj_3461("poj-3461", [](Format& f) {
    f.text = {1, million};
    f.pattern = {1, 10000};
    f.lengths = Lengths::pattern_fits;
    f.alphabet = capitals;
    f.frame = Frame::count_first;
    f.write = pattern_then_text;
    f.answer = count_of_matches;
});

// No match spans two blocks, since each ends in a letter that the needle lacks.
File long_haystack(const Format& format, Random& random) {
    const string block = random_word(random, format.pattern.most, 25) + 'z',
                 needle = block.substr(0, 4);
    const Numbers starts = occurrences(block, needle);
    File file = {{}, "4\n" + needle + '\n', ""};
    for (size_t i = 0; i < 36; ++i) {
        file.input += block;
        for (const size_t start : starts) file.output += line(i * block.size() + start);
    }
    file.input += '\n';
    return file;
}

const Describe spoj_nhay("spoj-nhay", [](Format& f) {
    f.text = f.pattern = {1, million}; // the statement has no bounds
    f.frame = Frame::until_end;
    f.write = [](const Case& c) { return line(c.pattern.size()) + pattern_then_text(c); };
    f.answer = [](const Case& c, const Method& how) { return one_per_line(positions(c, 0, how)); };
    f.before_answer = [](size_t number) { return string(number > 1 ? "\n" : ""); };
    f.extras = {{"long-haystack", long_haystack}};
    f.for_learners = [](Format& small) { small.pattern.most = 100000; };
});

const Describe hdu_2087("hdu-2087", [](Format& f) {
    f.text = f.pattern = {1, 1000};
    f.alphabet = visible_ascii();
    f.also_needs = [](const Case& c) { return c.text[0] != '#'; }; // accepted code stops there
    f.frame = Frame::until_end;
    f.closing = "#\n";
    f.write = [](const Case& c) { return c.text + ' ' + c.pattern + '\n'; };
    f.answer = [](const Case& c, const Method& how) {
        size_t copies = 0, used = 0;
        for (const size_t start : how.starts(c.text, c.pattern, false))
            if (start >= used) ++copies, used = start + c.pattern.size();
        return line(copies);
    };
});

// Compares the end of what is kept with the pattern, wherever a hash says that they may be equal.
string censored(const Case& c) {
    const std::uint64_t base = 131, prime = 1000000007;
    const size_t m = c.pattern.size();
    std::uint64_t wanted = 0, shift = 1;
    for (const char letter : c.pattern)
        wanted = (wanted * base + letter) % prime, shift = shift * base % prime;
    string kept;
    std::vector<std::uint64_t> hash = {0};
    for (const char letter : c.text) {
        kept += letter;
        hash.push_back((hash.back() * base + letter) % prime);
        if (kept.size() < m) continue;
        const size_t start = kept.size() - m;
        if ((hash[start] * shift + wanted) % prime != hash.back()) continue;
        if (kept.compare(start, m, c.pattern) == 0) kept.resize(start), hash.resize(start + 1);
    }
    return kept + '\n';
}

// Each deletion makes the next match, in the middle of what is left.
File nested_matches(const Format& format, Random&) {
    const size_t half = format.text.most / 2;
    return format.file({{string(half, 'a') + string(half - 1, 'b') + 'c', "ab"}});
}

// After each deletion the search is deep in the pattern again, with far to fall back.
File deep_after_deleting(const Format& format, Random&) {
    const size_t half = format.text.most / 2;
    const string pattern = string(half / 500, 'a') + 'b';
    return format.file({{string(half, 'a') + repeated(pattern + "ac", half), pattern}});
}

const Describe luogu_p4824("luogu-p4824", [](Format& f) {
    f.text = f.pattern = {1, million};
    f.lengths = Lengths::pattern_fits;
    f.also_needs = [](const Case& c) { return censored(c) != "\n"; };
    f.write = text_then_pattern;
    f.answer = [](const Case& c, const Method& how) {
        const Numbers border = how.borders(c.pattern);
        string kept;
        Numbers matched = {0};
        for (const char letter : c.text) {
            kept += letter;
            matched.push_back(how.step(c.pattern, border, matched.back(), letter));
            if (matched.back() < c.pattern.size()) continue;
            kept.resize(kept.size() - c.pattern.size());
            matched.resize(kept.size() + 1);
        }
        return kept + '\n';
    };
    f.oracle = censored;
    f.extras = {{"nested-matches", nested_matches},
                {"deep-after-deleting", deep_after_deleting},
                {"longest-pattern", [](const Format& format, Random&) {
                     const size_t n = format.text.most;
                     return format.file({{string(n, 'a'), lone_b(n, n - 1)}});
                 }}};
    f.joins_pieces = true;
});

const size_t modulus = 1000000007;

// With no automaton. Add the pattern to a word that lacks it: the first match ends there, or a
// period earlier. So those words count the first matches at several lengths together.
string words_by_periods(const Case& c) {
    const size_t n = c.text.size(), m = c.pattern.size();
    const Numbers pattern_periods = periods(c.pattern);
    Numbers lacking(n + 1, 1), first(n + 1);
    size_t all = 1;
    for (size_t length = 1; length <= n; ++length) {
        if (length >= m) first[length] = lacking[length - m];
        for (const size_t period : pattern_periods)
            if (length >= m && period < m)
                first[length] = (first[length] + modulus - first[length - period]) % modulus;
        lacking[length] = (26 * lacking[length - 1] + modulus - first[length]) % modulus;
        all = 26 * all % modulus;
    }
    return line((all + modulus - lacking[n]) % modulus);
}

string words_by_automaton(const Case& c, const Method& how) {
    const size_t m = c.pattern.size();
    const Numbers border = how.borders(c.pattern);
    Numbers next, words(m + 1), longer;
    for (size_t matched = 0; matched <= m; ++matched)
        for (char letter = 'A'; letter <= 'Z'; ++letter)
            next.push_back(matched == m ? m : how.step(c.pattern, border, matched, letter));
    words[0] = 1;
    for (size_t length = 0; length < c.text.size(); ++length, words.swap(longer)) {
        longer.assign(m + 1, 0);
        for (size_t matched = 0; matched <= m; ++matched)
            for (size_t i = 0; i < 26 && words[matched] > 0; ++i)
                longer[next[26 * matched + i]] += words[matched];
        for (size_t& count : longer) count %= modulus;
    }
    return line(words[m]);
}

// Of the text, only its length n is written.
const Describe cses_1112("cses-1112", [](Format& f) {
    f.text = {1, 1000};
    f.pattern = {1, 100};
    f.alphabet = capitals;
    f.write = [](const Case& c) { return line(c.text.size()) + c.pattern + '\n'; };
    f.answer = words_by_automaton;
    f.oracle = words_by_periods;
    f.traced = nullptr;
    f.joins_pieces = true;
});

string mirrored_after(const string& word, size_t palindrome) {
    return string(word.rbegin(), word.rend() - palindrome) + word + '\n';
}

// With a base that is smaller than the alphabet, a short word can have the hash of its reverse.
File collide_with_their_reverse(const Format& format, Random&) {
    std::vector<Case> cases;
    for (const int base : {2, 3, 4})
        cases.push_back({{char('a' + base), 'a', char('a' + base * base + base + 1), 'a'}, ""});
    return format.file(cases);
}

// The search reads the word backwards, and meets the piece's start before the palindrome. A false
// match makes no palindrome, so without a match the word is one that a wrong fall would miss.
Case palindrome_and_more(const Piece& p) {
    if (p.text() == p.lead() + p.pattern) return {p.pattern + reversed(p.text()), ""};
    const string half = p.start + p.rest.substr(0, p.lead().size() + 1);
    return {half + reversed(p.start + half), ""};
}

const Describe leetcode_214("leetcode-214", [](Format& f) {
    f.text = {0, 50000};
    f.frame = Frame::until_end;
    f.write = in_quotes;
    f.answer = [](const Case& c, const Method& how) {
        if (how.joins) {
            const size_t longest = how.borders(c.text + '\n' + reversed(c.text)).back();
            return mirrored_after(c.text, std::min(longest, c.text.size()));
        }
        const Numbers border = how.borders(c.text);
        size_t matched = how.matched_at_first(border);
        for (size_t i = c.text.size(); i-- > 0;)
            matched = how.step(c.text, border, matched, c.text[i]);
        return mirrored_after(c.text, matched);
    };
    f.oracle = [](const Case& c) {
        const Numbers z = z_function(c.text + string(c.text.rbegin(), c.text.rend()));
        size_t length = c.text.size();
        while (z[2 * c.text.size() - length] < length) --length;
        return mirrored_after(c.text, length);
    };
    f.extras = {{"small-hash-bases", collide_with_their_reverse}};
    f.case_of_piece = palindrome_and_more;
});

} // namespace
