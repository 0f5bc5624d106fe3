// The drivers read arguments as LeetCode and GeeksforGeeks show them.
#include "../support/shell.hpp"

TEST_CASE("examples: with or without Input: and names, on one line or several") {
    const char* const cases[][3] = {
        {"leetcode-459", "s = \"abab\"\n", "true\n"},
        {"leetcode-459", "  \"abab\" \r\n", "true\n"},
        {"leetcode-459", "abab\naba", "true\nfalse\n"},
        {"leetcode-459",
         "Example 1:\n\nInput: s = \"abab\"\nOutput: true\nExplanation: It is \"ab\" twice.\n"
         "Example 2:\n\nInput: s = \"aba\"\nOutput: false\n",
         "true\nfalse\n"},
        {"leetcode-28", "Input: haystack = \"sadbutsad\", needle = \"but\"\n", "3\n"},
        {"leetcode-28", "needle=\"but\",haystack=\"sadbutsad\"\n", "3\n"},
        {"leetcode-28", "haystack =\n\"a, b\"\nneedle =\n\" b\"\n", "2\n"},
        {"leetcode-28", "\"ab\", \"b\"\n\"ab\"\n\"\"\n", "1\n0\n"},
        {"gfg-search-pattern", "Input: txt = \"abcab\", pat = \"ab\"\n", "[0, 3]\n"},
        {"leetcode-3036", "Input: nums = [1,2,3,4], pattern = [1, 1]\n", "2\n"},
        {"leetcode-459", "Input\ns =\n\"abab\"\nOutput\nfalse\nExpected\ntrue\n", "true\n"},
        {"leetcode-3036", "pattern =\n[1]\nnums =\n[1,2,3]\n", "2\n"},
        {"leetcode-3036", " [3,2,1] \n[-1]\n", "2\n"},
        {"leetcode-459",
         "示例 1:\n\n输入: s = \"abab\"\n输出: true\n解释: 可由 \"ab\" 重复两次构成。\n", "true\n"},
        {"leetcode-28", "示例 2：\n输入：haystack = \"ab\", needle = \"b\"\n输出：1\n解释：…\n",
         "1\n"},
        {"leetcode-459", "输入\ns =\n\"aba\"\n输出\ntrue\n", "false\n"},
        {"leetcode-214", "s = \"\"\n\"ab\"\n", "\nbab\n"}};
    for (const auto& [name, input, answer] : cases) {
        const Run run = run_on({pasted(name)}, input);
        CHECK(run.output + run.errors == std::string(answer));
    }
}

TEST_CASE("examples: they may be saved as UTF-16") {
    const std::string saved("\xff\xfe"
                            "a\0a\0\r\0\n\0",
                            10);
    CHECK(run_on({pasted("leetcode-459")}, saved).output == "true\n");
}

TEST_CASE("examples: anything else that holds a quote is refused, after the answers due") {
    for (const std::string odd : {"\"abab", "abab\"", "'abab'", "\"ab\"ab", "s \"abab\"",
                                  "t = \"abab\"", "\u201cabab\u201d", "s = \"a\\\"a\\\"\""}) {
        const Run run = run_on({pasted("leetcode-459")}, "\"aa\"\n" + odd + '\n');
        INFO(odd);
        check_refusal(run, "line 2: expected");
        CHECK(run.output == "true\n");
    }
}

TEST_CASE("examples: curly quotes, and values that the answer cannot rest on, are named") {
    check_refusal(run_on({pasted("leetcode-459")}, "s = \u201cabab\u201d\n"), "found curly quotes");
    check_refusal(run_on({pasted("leetcode-214")}, "\"caf\u00e9\"\n"), "a word in ASCII");
    check_refusal(run_on({pasted("leetcode-3036")}, "[1]\n[1,2,3]\n"), "a pattern of -1, 0 and 1");
}

TEST_CASE("examples: an array holds any 32-bit integers, and nothing else") {
    const Run run = run_on({pasted("leetcode-3036")},
                           "[-2147483648 ,\t-0,\u00a0+5, 0000000000007,2147483647 ]\n[1]\n");
    CHECK(run.output + run.errors == "4\n");
    for (const std::string odd : {"2147483648", "-2147483649", "-21474836480", "4294967297",
                                  "18446744073709551617", "", "-", "+-1", "- 1", "x"}) {
        INFO(odd);
        check_refusal(run_on({pasted("leetcode-3036")}, "[1," + odd + "]\n[1]\n"),
                      "a 32-bit integer");
    }
    for (const std::string odd : {"[1 2]", "[1.5]", "[1,2"}) {
        INFO(odd);
        check_refusal(run_on({pasted("leetcode-3036")}, odd + "\n[1]\n"), "a comma or ]");
    }
}
