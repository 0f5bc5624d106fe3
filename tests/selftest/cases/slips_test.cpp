// The traps catch each slip in the step of KMP, wherever it can change an answer.
#include "../../generators/words.hpp"
#include "../../judge/generated.hpp"
#include "../support/runner.hpp"

#include <unordered_set>

namespace {

using std::size_t;
using std::string;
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

// Far more cases than the search for traps tries, made in other ways or from another seed.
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

} // namespace

TEST_CASE("slips: each format's traps catch all that can change its answer") {
    const gen::Methods slips = gen::slips();
    for (const auto& named : gen::formats()) {
        const gen::Format& format = named.second;
        Files traps;
        for (const TestCase& one : generated_cases(choose(named.first)))
            if (starts_with(one.name(), "trap-")) traps.push_back(one.make());
        const Files wide = wide_search(format);
        const bool searches = takes_a_step_of_search(wide, format);
        for (size_t i = 0; i < slips.size(); ++i) {
            if (!searches && !slips[i].table_step) continue; // no case reaches it
            INFO(named.first, ": slip ", i);
            CHECK((shows(traps, format, slips[i]) || !shows(wide, format, slips[i])));
            // No slip is the right step, and the wide search is wide enough to show that.
            if (named.first == "all-occurrences") CHECK(shows(wide, format, slips[i]));
        }
    }
}
