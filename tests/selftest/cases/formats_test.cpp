// The generated cases and their oracles.
#include "../../judge/generated.hpp"
#include "../support/runner.hpp"
#include "../support/statements.hpp"

TEST_CASE("formats: brute force gives the statement's answer, and the oracle's on small files") {
    gen::Random random(8);
    for (const auto& named : gen::formats()) {
        INFO(named.first);
        const Solution solution = choose(named.first).solution;
        const fs::path sample = sample_of(solution);
        const auto answer = by_brute_force(solution, read_file(sample));
        if (!answer) {
            MESSAGE("Skipped: statements.hpp has no brute force for ", solution.name);
            continue;
        }
        CHECK(answer == read_file(with_extension(sample, ".out")));
        for (std::size_t tried = 0; tried < 1500;) {
            const gen::File file = named.second.file(gen::small_file(random, named.second, 20));
            REQUIRE(by_brute_force(solution, file.input) == file.output);
            tried += file.cases.size();
        }
    }
}

TEST_CASE("formats: the cases have the statement's alphabet, sizes and relations") {
    for (const auto& named : gen::formats()) {
        INFO(named.first);
        const gen::Format& format = named.second;
        std::set<std::size_t> texts, patterns;
        std::set<int> relations, values;
        std::string unused = format.alphabet;
        for (const TestCase& made : generated_cases(choose(named.first))) {
            const gen::File file = made.make();
            CHECK(file.cases.size() <= format.cases_in_a_file());
            for (const gen::Case& one : file.cases) {
                const std::size_t n = one.text.size(), m = one.pattern.size();
                texts.insert(n), patterns.insert(m), values.insert(one.values);
                relations.insert((m > n) - (m < n));
                for (std::size_t i = unused.size(); i-- > 0;)
                    if (contains(one.text, {unused[i]}) || contains(one.pattern, {unused[i]}))
                        unused.erase(i, 1);
            }
        }
        CHECK(unused == "");
        CHECK(values.size() == format.kinds_of_values);
        CHECK(*texts.begin() == format.text.least);
        CHECK(*texts.rbegin() == format.text.most);
        CHECK(*patterns.begin() == format.pattern.least);
        CHECK(*patterns.rbegin() == format.pattern.most);
        if (!format.has_pattern()) continue;
        CHECK(relations.count(0) == 1);
        CHECK(relations.count(-1) == (format.lengths != gen::Lengths::equal));
        CHECK(relations.count(1) == (format.lengths == gen::Lengths::any));
    }
}

TEST_CASE("formats: a search that joins pattern and text with a mark of the alphabet fails") {
    for (const std::string name : {"hdu-2087", "kattis-stringmatching", "poj-2406"}) {
        const gen::Format& format = gen::formats().at(name);
        std::set<char> marks, hide_a_match, make_a_match;
        for (const char letter : format.alphabet)
            if (!std::isalnum(letter)) marks.insert(letter);
        if (format.closing == ".\n") marks.erase('.'); // no word starts with it
        for (const TestCase& made : generated_cases(choose(name)))
            for (gen::Case& one : made.make().cases) {
                if (one.text.size() + one.pattern.size() > 2000) continue;
                if (!format.has_pattern()) one = {one.text + one.text, one.text};
                const long right = gen::occurrences(one.text, one.pattern).size();
                for (const char mark : marks) {
                    const gen::Numbers table = gen::longest_borders(one.pattern + mark + one.text);
                    const long found = std::count(table.begin(), table.end(), one.pattern.size());
                    if (found < right) hide_a_match.insert(mark);
                    if (found > right) make_a_match.insert(mark);
                }
            }
        CHECK_MESSAGE(hide_a_match == marks, name);
        if (format.has_pattern()) CHECK_MESSAGE(make_a_match == marks, name);
    }
}

TEST_CASE("formats: some powers have a large prime number of copies") {
    for (const std::string name : {"leetcode-459", "poj-2406", "hdu-3746"}) {
        std::set<std::size_t> blocks;
        for (const TestCase& made : generated_cases(choose(name)))
            for (const gen::Case& one : made.make().cases) {
                const std::size_t copies = gen::powers(one.text).back();
                std::size_t least_factor = 2;
                while (least_factor < copies && copies % least_factor != 0) ++least_factor;
                if (least_factor > 1000) blocks.insert(one.text.size() / copies);
            }
        CHECK_MESSAGE(blocks.count(1) + blocks.count(2) == 2, name);
    }
}

TEST_CASE("formats: the small cases of make stress use the whole alphabet and all the values") {
    for (const auto& named : gen::formats()) {
        INFO(named.first);
        const gen::Format& format = named.second;
        gen::Random random(1);
        std::set<char> letters;
        std::set<int> values;
        for (int i = 0; i < 5000; ++i) {
            const gen::Case one = gen::small_case(random, format, 20);
            letters.insert(one.text.begin(), one.text.end());
            values.insert(one.values);
        }
        CHECK(letters == std::set<char>(format.alphabet.begin(), format.alphabet.end()));
        CHECK(values.size() == format.kinds_of_values);
    }
}

TEST_CASE(
    "formats: where the statement gives no bound, only our own solutions get the large sizes") {
    const auto longest = [](const char* name, bool for_learner, std::string gen::Case::*part) {
        Choice choice = choose(name);
        choice.target.for_learner = for_learner;
        std::size_t most = 0;
        for (const TestCase& made : generated_cases(choice))
            for (const gen::Case& one : made.make().cases)
                most = std::max(most, (one.*part).size());
        return most;
    };
    CHECK(longest("kattis-stringmatching", true, &gen::Case::text) == 100000);
    CHECK(longest("kattis-stringmatching", true, &gen::Case::pattern) == 100000);
    CHECK(longest("kattis-stringmatching", false, &gen::Case::text) > 4000000);
    CHECK(longest("spoj-nhay", true, &gen::Case::pattern) == 100000);
    CHECK(longest("spoj-nhay", false, &gen::Case::pattern) == 1000000);
}
