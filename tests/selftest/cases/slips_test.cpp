// The small cases catch each slip in the step of KMP, and wrong tables that the generators do not
// know, wherever they can change an answer.
#include "../../generators/words.hpp"
#include "../../judge/generated.hpp"
#include "../support/runner.hpp"

#include <unordered_set>

namespace {

using std::size_t;
using std::string;
using Table = gen::Numbers;
using Files = std::vector<gen::File>;

// Every short word, and longer ones that start with a run of some block.
std::vector<string> words_with_runs() {
    std::vector<string> words = gen::all_words(2, 7);
    for (const string run : {"aaaa", "aaaaa", "abab", "abababab"})
        for (const string& tail : gen::all_words(2, 4))
            for (const string& end : {string(), run, gen::reversed(run + tail)})
                words.push_back((run + tail).append(end));
    for (const char* block : {"aab", "aba", "abb"})
        for (size_t size = 13; size <= 15; ++size)
            for (const string& tail : gen::all_words(2, 3))
                words.push_back(gen::repeated(block, size) + tail);
    return words;
}

// Far more cases than the search for traps tries. Most are made in other ways or from another seed.
Files wide_search(const gen::Format& format) {
    Files files;
    std::vector<gen::Case> batch;
    std::unordered_set<string> seen;
    const auto add = [&](const gen::Case& one) {
        if (format.allows(one) && seen.insert(format.write(one)).second) batch.push_back(one);
        if (batch.size() < 100) return;
        files.push_back({batch, "", format.output(batch)});
        batch.clear();
    };
    const auto add_words = [&](const string& text, const string& pattern) {
        add({gen::spelled(text, format.alphabet), gen::spelled(pattern, format.alphabet)});
    };
    for (const gen::Case& one : gen::table_cases(format)) add(one);
    gen::Random random(2);
    for (size_t i = 0; i < 10000; ++i) add(gen::small_case(random, format, 10 + i % 50));
    // Each word is rotated, and has each of its pieces written twice.
    for (const string& word : words_with_runs())
        for (size_t cut = 1; cut <= word.size(); ++cut) {
            add_words(word.substr(cut) + word.substr(0, cut), word);
            for (size_t from = 0; from < cut; ++from) {
                const string text = word.substr(0, cut) + word.substr(from);
                add_words(text, format.has_pattern() ? word : "");
                if (format.has_pattern())
                    add_words(text.substr(0, word.size()), word);
                else
                    add_words(text + gen::reversed(text).append(gen::reversed(word)), "");
            }
        }
    const auto patterns = gen::all_words(2, format.has_pattern() ? 6 : 0);
    for (const string& text : gen::all_words(2, format.has_pattern() ? 7 : 13))
        for (const string& pattern : patterns) add_words(text, pattern);
    files.push_back({batch, "", format.output(batch)});
    return files;
}

bool shows(const Files& files, const gen::Format& format, const gen::Method& slip) {
    return std::any_of(files.begin(), files.end(), [&](const gen::File& file) {
        return format.output(file.cases, &slip) != file.output;
    });
}

bool takes_a_step_of_search(const Files& files, const gen::Format& format) {
    bool taken = false;
    gen::Method spy;
    spy.search_step = [&](const string&, const gen::Numbers&, size_t, char) {
        taken = true;
        return size_t(0);
    };
    shows(files, format, spy);
    return taken;
}

// The right entry if so many fallbacks reach it, or else `otherwise`.
size_t within(int falls, const string& p, const Table& table, size_t k, char next,
              size_t otherwise) {
    for (; falls > 0 && k > 0 && p[k] != next; --falls) k = table[k - 1];
    return p[k] == next ? k + 1 : otherwise;
}

// Knuth's table, where a mismatch follows only one link. `compares` tells whether it then looks.
template <bool compares> Table strong_table(const string& p) {
    Table table(p.size());
    std::vector<long> link(p.size(), -1);
    for (long at = 1, k = 0; at < static_cast<long>(p.size()); table[at++] = k) {
        link[at] = p[at] == p[k] ? link[k] : k;
        table[at - 1] = std::max(link[at], 0L);
        if (p[at] != p[k]) k = link[k];
        k = compares && k >= 0 && p[at] != p[k] ? 0 : k + 1;
    }
    return table;
}

// Each gives the next entry from the last one, k.
const gen::Step wrong_entries[] = {
    // It falls back twice, and then goes to 0.
    [](auto& p, auto& table, size_t k, char c) { return within(2, p, table, k, c, 0); },
    // It falls back once or three times, and then tries the first letter.
    [](auto& p, auto& table, size_t k, char c) { return within(1, p, table, k, c, p[0] == c); },
    [](auto& p, auto& table, size_t k, char c) { return within(3, p, table, k, c, p[0] == c); },
    // It falls back one too short.
    [](auto& p, auto& table, size_t k, char c) {
        while (k > 0 && p[k] != c) k = std::max<size_t>(table[k - 1], 1) - 1;
        return k + (p[k] == c);
    },
    // It falls back to the period, and not to the border.
    [](auto& p, auto& table, size_t k, char c) {
        while (k > 0 && p[k] != c) k = (k - table[k - 1]) % k;
        return k + (p[k] == c);
    },
    // After one right fall, it goes down letter by letter.
    [](auto& p, auto& table, size_t k, char c) {
        if (k > 0 && p[k] != c) k = table[k - 1];
        while (k > 0 && p[k] != c) --k;
        return k + (p[k] == c);
    },
    // After a fall, it forgets to count the letter that matched.
    [](auto& p, auto& table, size_t k, char c) {
        return p[k] == c ? k + 1 : std::max<size_t>(gen::right_step(p, table, k, c), 1) - 1;
    },
    // It falls back only to see whether any border goes on, and then keeps the old length.
    [](auto& p, auto& table, size_t k, char c) {
        return p[k] == c ? k + 1 : gen::right_step(p, table, k, c) > 0 ? k : 0;
    },
    // It takes a border of one letter for none.
    [](auto& p, auto& table, size_t k, char c) {
        while (k > 0 && p[k] != c) k = table[k - 1] > 1 ? table[k - 1] : 0;
        return k + (p[k] == c);
    },
    // It never falls back to the empty border, so it does not try the first letter.
    [](auto& p, auto& table, size_t k, char c) {
        while (k > 0 && p[k] != c && table[k - 1] > 0) k = table[k - 1];
        return p[k] == c ? k + 1 : 0;
    }};

gen::Methods wrong_tables() {
    gen::Methods all(2);
    all[0].table = strong_table<false>;
    all[1].table = strong_table<true>;
    for (const gen::Step& step : wrong_entries) all.emplace_back().table_step = step;
    for (gen::Method& method : all) method.search_step = gen::right_step;
    return all;
}

} // namespace

TEST_CASE("slips: each format's small cases catch every slip and wrong table that can matter" *
          slow()) {
    gen::Methods wrong = wrong_tables();
    for (const gen::Method& slip : gen::slips()) wrong.push_back(slip);
    for (const auto& named : gen::formats()) {
        const gen::Format& format = named.second;
        Files small;
        for (const gen::Recipe& recipe : gen::traps(format, mistakes_in(format), usual_seed))
            for (const gen::Case& one : TestCase{{}, recipe, &format}.make().cases)
                small.push_back(format.file({one}));
        // The first cases of a pattern catch little, and a mixed order finds a catch sooner.
        gen::Random random(3);
        gen::shuffle(small, random);
        const Files wide = wide_search(format);
        const bool searches = takes_a_step_of_search(wide, format);
        for (size_t i = 0; i < wrong.size(); ++i) {
            if (!searches && !wrong[i].table_step && !wrong[i].table) continue; // none reaches it
            INFO(named.first, ": method ", i);
            CHECK((shows(small, format, wrong[i]) || !shows(wide, format, wrong[i])));
            // No method is right, and the wide search is wide enough to show that.
            if (named.first == "all-occurrences") CHECK(shows(wide, format, wrong[i]));
        }
    }
}
