// How the programs made from the pastes read.
#include "../../../common/tools/catalog/editorials.hpp"
#include "../support/shell.hpp"

using namespace std::string_literals;

TEST_CASE("paste: it takes what judges send") {
    const char* const cases[][3] = {
        {"all-occurrences", "a b\n b\nab\nc\n", "[1]\n[]\n"},
        {"cyclic-substring", "ab\nba\nab\naa\n", "yes\nno\n"},
        {"prefix-periodicity", "2\naa\n0\n", "Test case #1\n2 2\n\n"},
        {"integer-subarray", "1\n3 2\n7 -2147483648 2147483647\n-2147483648 2147483647\n", "2\n"},
        {"integer-subarray", "+1\n2\t2\n-0 +007\n0 7\n", "1\n"},
        {"spoj-nhay", "1\na\naba\n1\nb\nab\n", "0\n2\n\n1\n"},
        {"poj-2406", "abab\n.\n", "2\n"}};
    for (const auto& [name, clean, answer] : cases) {
        const std::string input = clean;
        for (const std::string& saved :
             {input, replaced(input, "\n", "\r\n"), input.substr(0, input.size() - 1),
              '\n' + replaced(input, "\n", "\n\r\n\n")}) {
            const Run run = run_on({pasted(name)}, saved);
            CHECK_MESSAGE((run.succeeded() && run.output == answer), saved);
        }
    }
}

TEST_CASE("paste: it ends well on input that is cut short at any byte") {
    for (const Solution& solution : solutions()) {
        if (solution.is_class()) continue;
        const std::string input = replaced(read_file(sample_of(solution)), "\n", "\r\n");
        for (std::size_t size = 0; size < input.size(); ++size) {
            const Scratch scratch;
            const Run ended =
                run({pasted(solution.name)}, scratch.write("input", input.substr(0, size)), {5});
            CHECK_MESSAGE(ended.succeeded(), solution.name, ", cut at ", size);
        }
    }
}

TEST_CASE("paste: no letter is lost, at the start, in a later line or in a long word") {
    const auto starts = [](const std::string& input) {
        return run_on({pasted("all-occurrences")}, input).output;
    };
    CHECK(run_on({pasted("cses-1753")}, "\uff41\uff42\uff41\n\uff41\n").output == "2\n");
    CHECK(starts("a\ufeff\n\ufeff\n") == "[1]\n"); // a later line keeps its mark
    CHECK(starts("\0b\0\n\0\n"s) == "[0, 2]\n");
    for (const std::size_t size : {4095, 4096, 8190, 8191, 8192}) {
        const std::string word = std::string(size - 1, 'a') + "b\n";
        CHECK(starts(word + "b\n") == '[' + std::to_string(size - 1) + "]\n");
        CHECK(run_on({pasted("cses-1753")}, word + "a").output == std::to_string(size - 1) + '\n');
    }
}

TEST_CASE("paste: it ends, whatever byte stands in its input") {
    const std::string bytes = "\0\x01\x1a\x7f\xef\xff\v\r -"s;
    for (const std::string name : {"cyclic-substring", "hdu-3746", "poj-2406", "spoj-nhay"}) {
        for (const char byte : bytes) {
            for (const char* form : {"@", "1\n@", "1\na@\n@\n", "1\na\n@a@\n@"}) {
                const Scratch scratch;
                const fs::path input = scratch.write("input", replaced(form, "@", {byte}));
                const Run ended = run({pasted(name)}, input, {5});
                CHECK_MESSAGE((ended.signal == 0 && ended.exit_status <= 1), name, form, +byte);
            }
        }
    }
}

TEST_CASE("a haystack is streamed, by the paste too" * doctest::skip(settings.relaxed)) {
    for (const std::string& program : {pasted("spoj-nhay"), checked("spoj-nhay")}) {
        const Run run =
            shell(R"({ printf '1\nb\n'; head -c 36000000 /dev/zero | tr '\0' a; echo b; } | "$1")",
                  {program});
        CHECK(run.output == "36000000\n");
        CHECK(run.kilobytes < 30000);
    }
}
