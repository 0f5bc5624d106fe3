// Finding, shrinking and naming the classic mistakes.
#include "../../judge/explain/mistakes.hpp"
#include "../../judge/stress/smallest.hpp"
#include "../../judge/stress/stress.hpp"
#include "../support/coverage.hpp"
#include "quick.hpp"

namespace {

using std::string;

using Names = std::set<string>;

Names names_for(const string& problem, const gen::Method& method) {
    const Choice choice = choose(problem);
    return Diagnosis(settings, choice).of(answers_of(*format_of(choice), method));
}

gen::Methods mistake_in(const string& name) {
    for (const Wrong& wrong : wrong_solutions())
        if (fs::path(wrong.source).stem() == name) return wrong.mistake;
    throw std::runtime_error("no wrong solution is named " + name);
}

} // namespace

TEST_CASE("shrinking reaches the fewest cases, shortest words and simplest letters") {
    const gen::Format& format = gen::formats().at("prefix-periodicity");
    const auto fails = [&](const Shrinker::Cases& cases) {
        for (const gen::Case& one : cases) REQUIRE(one.text.size() >= 2);
        const string& word = cases.back().text;
        return cases.size() > 1 && word[0] == word[1] && word[0] != word.back();
    };
    const auto shrunk =
        Shrinker(format, {{"hello", ""}, {"world", ""}, {"xxzqkp", ""}}, fails).shrink();
    CHECK(format.input(shrunk) == "2\naa\n3\naab\n0\n");
}

TEST_CASE("stress finds each wrong answer, shrinks it to 16 letters, and names it" * slow()) {
    for (const Wrong& wrong : wrong_solutions()) {
        const string verdict = header_field(wrong.source, "Verdict");
        if (verdict != "WA" && verdict != "PE") continue;
        INFO(wrong.source);
        const Subject subject = wrong_subject(wrong.source);
        const auto failure = Stress(subject).search(1).failure;
        REQUIRE(failure.has_value());
        std::size_t letters = 0;
        Outcome found = failure.value_or(Outcome());
        WrongOutputs met;
        const bool can_be_short = header_field(wrong.source, "Needs").empty();
        const int seconds = can_be_short ? stress_seconds(settings) : 1;
        if (const auto smallest = smallest_input(subject, found, seconds, met))
            found = smallest->failure;
        for (const gen::Case& one : found.file.cases)
            letters += one.text.size() + one.pattern.size();
        if (can_be_short) CHECK(letters <= 16);
        const Names names = Diagnosis(settings, subject.choice)
                                .explaining(found.file, found.result.run.output)
                                .of(answers_of(subject.who));
        CHECK((header_field(wrong.source, "Mistake").empty() ? names.empty()
                                                             : names.count(wrong.source) == 1));
    }
}

TEST_CASE("naming: a mistake is known in editions and classes too") {
    const char* const cases[][2] = {{"leetcode-28", "search-falls-back-to-zero"},
                                    {"leetcode-28", "table-falls-back-once"},
                                    {"leetcode-459", "table-falls-back-to-zero"},
                                    {"leetcode-3036", "search-falls-back-once"},
                                    {"gfg-search-pattern", "one-based-position"},
                                    {"luogu-p3375", "zero-based-position"},
                                    {"poj-3461", "swaps-text-and-pattern"},
                                    {"cses-1753", "loses-overlaps"},
                                    {"cses-1112", "search-falls-back-to-zero"},
                                    {"codeforces-432d", "table-falls-back-once"},
                                    {"aizu-alds1-14-b", "ignores-case"},
                                    {"hdu-2087", "matched-not-reset"},
                                    {"poj-3461", "never-backs-up"},
                                    {"poj-3461", "table-from-index-0"},
                                    {"poj-2406", "length-taken-for-index"},
                                    {"luogu-p3375", "nextval-taken-for-borders"}};
    for (const auto& [problem, mistake] : cases)
        CHECK(names_for(problem, mistake_in(mistake).at(0)) ==
              Names{"tests/wrong/" + string(mistake) + ".cpp"});
}

TEST_CASE("naming: a mistake gets another's name only if no short case tells the two apart" *
          slow()) {
    for (const auto& named : gen::formats()) {
        const gen::Format& format = named.second;
        const std::vector<gen::Case> hard = short_and_hard_cases(format);
        const Diagnosis fresh(settings, choose(named.first));
        const string right = format.output(hard);
        gen::Random random(usual_seed);
        std::vector<gen::Case> longer(1000);
        for (gen::Case& one : longer) one = gen::small_case(random, format, 25);
        std::set<string> done; // several mistakes have the same form, which is tried once
        for (const Wrong& wrong : wrong_solutions()) {
            for (const gen::Method& method : forms_in(format, wrong)) {
                const string answers = format.output(hard, &method);
                if (answers == right) continue; // harmless here
                if (!done.insert(answers + format.output(longer, &method)).second) continue;
                for (const string& name : Diagnosis(fresh).of(answers_of(format, method))) {
                    INFO(named.first, ": ", wrong.source, " is called ", name);
                    const gen::Methods forms = mistake_in(fs::path(name).stem());
                    CHECK(std::any_of(forms.begin(), forms.end(), [&](const gen::Method& other) {
                        return answers == format.output(hard, &other);
                    }));
                }
            }
        }
    }
}

TEST_CASE("naming: an unrelated bug gets no name, nor does a known one with a second") {
    gen::Method misses_the_end, two_bugs = mistake_in("table-falls-back-once").at(0);
    misses_the_end.find_all = [](const string& text, const string& pattern) {
        return gen::occurrences(text.substr(0, text.size() - 1), pattern);
    };
    two_bugs.position = [](std::size_t start, std::size_t base) { return start + base + 2; };
    for (const char* problem : {"all-occurrences", "leetcode-28", "luogu-p3375"})
        for (const gen::Method& method : {misses_the_end, two_bugs, gen::Method()})
            CHECK(names_for(problem, method).empty());
    for (const char* command : {"CMD=echo 0", "CMD=echo 1", "CMD=true"})
        CHECK_FALSE(contains(runner("stress", {"P=cses-1753", command}).output, "known mistake"));
}

TEST_CASE("naming: make judge and make stress both say it, and give the trace") {
    const Command variables = {"P=all-occurrences", built_wrong("table-falls-back-once")};
    const string sentence =
        "Your answers match a known mistake: the table falls back once where it must loop.\n"
        "    See tests/wrong/table-falls-back-once.cpp, and section 5 of the lesson.\n";
    for (const char* action : {"judge", "stress"})
        check_says(runner(action, variables), 1,
                   sentence + "\nTo watch KMP on this input:\n    make trace TEXT=");
    const Run counting = runner("stress", {"P=all-occurrences", built_wrong("one-based-position")});
    check_says(counting, 1, "positions count from 1");
    CHECK_FALSE(contains(counting.output, "make trace"));
}

TEST_CASE("naming: a loop that never ends is named, if it hangs on just those inputs" *
          doctest::skip(settings.relaxed)) {
    for (const string name : {"length-taken-for-index", "table-from-index-0"}) {
        const Run run = runner("judge", {"P=all-occurrences", "TIME=0.2", built_wrong(name)});
        check_cause(run, "It fails on the same inputs as a known mistake: ");
        check_says(run, 1, "See tests/wrong/" + name);
        CHECK(says(run, "section 5") == (name == "table-from-index-0")); // it is about the table
    }
    const Choice choice = choose("cses-1753");
    const Answers mistake = answers_of(*format_of(choice), mistake_in("table-from-index-0").at(0));
    const Answers always = [](const gen::File&, bool) { return Answer(); },
                  sometimes = [&](const gen::File&file, bool) {
                      return file.cases[0].pattern.size() > 1 ? mistake(file, false) : file.output;
                  };
    for (const Answers& hangs : {always, sometimes})
        CHECK(Diagnosis(settings, choice).of(hangs).empty());
}

TEST_CASE("naming: of two mistakes that give the same answers, the plainest is said") {
    const Names both = names_for("atcoder-abc430-e", mistake_in("rotates-the-other-way").at(0));
    CHECK(both.count("tests/wrong/swaps-text-and-pattern.cpp") == 1);
    CHECK(plainest_of(both, choose("atcoder-abc430-e")) == "tests/wrong/rotates-the-other-way.cpp");
}

TEST_CASE("naming: a mistake is named only if its own file is wrong on the input shown") {
    const Choice choice = choose("cses-1753");
    const gen::Format& format = *format_of(choice);
    const Answers second_form = answers_of(format, mistake_in("never-backs-up").at(1));
    const auto is_named = [&](const gen::Case& one) {
        const gen::File shown = format.file({one});
        REQUIRE(second_form(shown, false) != shown.output);
        return Diagnosis(settings, choice)
                   .explaining(shown, second_form(shown, false))
                   .of(second_form)
                   .count("tests/wrong/never-backs-up.cpp") == 1;
    };
    CHECK(is_named({"aaa", "aa"}));
    CHECK_FALSE(is_named({"aaaaab", "aab"})); // the file's own form finds this match
}
