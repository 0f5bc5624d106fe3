// Small cases: those that read out a table, and those on which some mistake or slip goes wrong.
#include "cases.hpp"

namespace gen {

namespace {

using std::size_t;
using std::string;

// The indexes of the methods that still want a case, and that this one catches.
Numbers caught_by(const Case& one, const Format& format, const Methods& wrong,
                  const Numbers& wanted) {
    const std::vector<Case> file = {one};
    const string right = format.output(file);
    Numbers caught;
    for (size_t i = 0; i < wrong.size(); ++i)
        if (wanted[i] > 0 && format.output(file, &wrong[i]) != right) caught.push_back(i);
    return caught;
}

// For each method, the first five of the cases that catch it.
std::vector<Case> that_catch(const Methods& wrong, const std::vector<Case>& cases,
                             const Format& format) {
    Numbers wanted(wrong.size(), 5);
    std::vector<Case> found;
    for (const Case& one : cases) {
        const Numbers caught = caught_by(one, format, wrong, wanted);
        if (!caught.empty()) found.push_back(one);
        for (const size_t i : caught) --wanted[i];
    }
    return found;
}

// Takes the case that catches most, again and again, since each case may cost a file.
std::vector<Case> few_of(const std::vector<Case>& cases, const Format& format, const Methods& wrong,
                         Numbers wanted) {
    std::vector<Numbers> caught;
    caught.reserve(cases.size());
    for (const Case& one : cases) caught.push_back(caught_by(one, format, wrong, wanted));
    for (std::vector<Case> kept;;) {
        size_t best = 0, most = 0;
        for (size_t i = 0; i < cases.size(); ++i) {
            size_t gain = 0;
            for (const size_t method : caught[i]) gain += wanted[method] > 0;
            if (std::pair(gain, caught[i].size()) > std::pair(most, caught[best].size()))
                best = i, most = gain;
        }
        if (most == 0) return kept;
        kept.push_back(cases[best]);
        for (const size_t method : caught[best]) wanted[method] -= wanted[method] > 0;
        caught[best].clear();
    }
}

void add_files(std::vector<Recipe>& recipes, const string& name, const std::vector<Case>& cases,
               const Format& format) {
    const size_t each = std::min(format.cases_in_a_file(), many_cases);
    for (size_t from = 0; from < cases.size(); from += each) {
        const std::vector<Case> some(cases.begin() + from,
                                     cases.begin() + std::min(from + each, cases.size()));
        recipes.push_back({name + std::to_string(from / each + 1),
                           [some](const Format& of, Random&) { return of.file(some); }});
    }
}

} // namespace

std::vector<Recipe> traps(const Format& format, Methods wrong, std::uint64_t seed) {
    Random random(seed);
    std::vector<Case> tables = table_cases(format), tried;
    // If the tables would take too many files, the slips help to pick some of their cases.
    if (!format.joins_pieces && format.cases_in_a_file() < many_cases) {
        tried.swap(tables);
        shuffle(tried, random);
        for (const Method& slip : slips(format.has_pattern())) wrong.push_back(slip);
    }
    for (size_t i = 0; i < 1000; ++i) tried.push_back(small_case(random, format, 8 + i % 16));
    // More cases catch more forms of a mistake. A wrong step needs only one, unless it is in the
    // table alone and the tables are not sent.
    const size_t more = format.frame == Frame::one_case ? 2 : 4;
    Numbers wanted;
    for (const Method& how : wrong) {
        const bool only_in_the_table = how.table_step && !how.search_step && !how.joins;
        const bool one_will_do = how.searches_by_steps() && !(only_in_the_table && tables.empty());
        wanted.push_back(one_will_do ? 1 : more);
    }
    std::vector<Case> kept = that_catch(wrong, tried, format);
    if (kept.size() > format.cases_in_a_file()) kept = few_of(kept, format, wrong, wanted);

    std::vector<Recipe> recipes;
    add_files(recipes, "trap-", kept, format);
    add_files(recipes, "whole-table-", tables, format);
    return recipes;
}

} // namespace gen
