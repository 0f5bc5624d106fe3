// Small cases that are picked because some mistake or slip goes wrong on them.
#include "cases.hpp"
#include "words.hpp"

namespace gen {

namespace {

using std::size_t;
using std::string;

// The pattern starts with a run, whose end has many borders to fall through. The text follows it
// to a cut, and goes on from an earlier place: a match only for a search that lands there.
Case probing_case(Random& random, const Format& format) {
    const string block = random.one_in(3) ? random_word(random, random.between(2, 4), 2) : "a";
    const string run = repeated(block, random.between(1, 5 * block.size()));
    string pattern = run + 'b' + random_word(random, random.below(3), 3);
    if (random.one_in(3)) pattern += run + random_word(random, random.below(3), 3);
    const size_t cut = random.one_in(2) ? run.size() + 1 : random.between(1, pattern.size());
    const string start = pattern.substr(0, cut) + random_word(random, random.one_in(3), 3);
    const size_t from = random.below(cut);
    string text = start + pattern.substr(from);

    if (!format.has_pattern()) { // a word is searched for in itself, or in its reverse
        if (random.one_in(2)) text += reversed(start + text).substr(random.below(2));
        pattern.clear();
    } else if (format.lengths == Lengths::equal || random.one_in(2)) {
        pattern += text.substr(0, text.size() - pattern.size()); // the match runs round a ring
    }
    return {spelled(text, format.alphabet), spelled(pattern, format.alphabet)};
}

bool has_a_search(const Format& format, Random& random) {
    bool searched = false;
    Method spy;
    spy.search_step = [&](Method::Word, const Numbers&, size_t, char) {
        searched = true;
        return size_t(0);
    };
    for (int i = 0; i < 100 && !searched; ++i) format.output({small_case(random, format, 8)}, &spy);
    return searched;
}

// A wrong method, and how many more cases should catch it.
struct Target {
    Method method;
    size_t wanted;
    bool is_rare; // it may need a long search
};

// The indexes of the targets that still want a case, and that this one catches.
Numbers caught_by(const Case& one, const Format& format, const std::vector<Target>& targets) {
    const std::vector<Case> file = {one};
    const string right = format.output(file);
    Numbers caught;
    for (size_t i = 0; i < targets.size(); ++i)
        if (targets[i].wanted > 0 && format.output(file, &targets[i].method) != right)
            caught.push_back(i);
    return caught;
}

// A target that is harmless in this format would use up the search, so most are soon given up.
std::vector<Case> candidates(const Format& format, std::vector<Target> targets, Random& random) {
    const size_t tries_for_all = 3000, most_answers = 300000;
    std::vector<Case> found;
    for (size_t tried = 0, answers = 0; !targets.empty() && answers < most_answers; ++tried) {
        const Case one = tried % 3 == 0 ? small_case(random, format, 8 + tried % 16)
                                        : probing_case(random, format);
        if (!format.allows(one)) continue;
        // Only the rare ones count, so that a new mistake does not shorten the search for them.
        answers += 1 + std::count_if(targets.begin(), targets.end(),
                                     [](const Target& target) { return target.is_rare; });
        const Numbers caught = caught_by(one, format, targets);
        if (!caught.empty()) found.push_back(one);
        for (const size_t i : caught) --targets[i].wanted;
        const auto is_done = [&](const Target& target) {
            return target.wanted == 0 || (tried >= tries_for_all && !target.is_rare);
        };
        targets.erase(std::remove_if(targets.begin(), targets.end(), is_done), targets.end());
    }
    return found;
}

// Takes the case that catches most, again and again, since each case may cost a file.
std::vector<Case> few_of(const std::vector<Case>& cases, const Format& format,
                         std::vector<Target> targets) {
    std::vector<Numbers> caught;
    caught.reserve(cases.size());
    for (const Case& one : cases) caught.push_back(caught_by(one, format, targets));
    for (std::vector<Case> kept;;) {
        size_t best = 0, most = 0;
        for (size_t i = 0; i < cases.size(); ++i) {
            size_t gain = 0;
            for (const size_t target : caught[i]) gain += targets[target].wanted > 0;
            if (gain > most) best = i, most = gain;
        }
        if (most == 0) return kept;
        kept.push_back(cases[best]);
        for (const size_t target : caught[best])
            targets[target].wanted -= targets[target].wanted > 0;
        caught[best].clear();
    }
}

} // namespace

std::vector<Recipe> traps(const Format& format, const Methods& mistakes, std::uint64_t seed) {
    Random random(seed);
    std::vector<Target> targets;
    for (const Method& slip : slips(has_a_search(format, random)))
        targets.push_back({slip, 1, slip.table_step || slip.search_step});
    // A second case catches more forms of the mistake.
    for (const Method& mistake : mistakes)
        targets.push_back({mistake, 2, mistake.table_step != nullptr});
    std::vector<Case> kept = candidates(format, targets, random);
    if (kept.size() > format.cases_in_a_file()) kept = few_of(kept, format, targets);

    std::vector<Recipe> recipes;
    for (auto from = kept.begin(), to = from; from != kept.end(); from = to) {
        to += std::min<size_t>(format.cases_in_a_file(), kept.end() - from);
        recipes.push_back({"trap-" + std::to_string(recipes.size() + 1),
                           [cases = std::vector<Case>(from, to)](const Format& of, Random&) {
                               return of.file(cases);
                           }});
    }
    return recipes;
}

} // namespace gen
