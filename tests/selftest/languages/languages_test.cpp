// Java, Python, and C where the judge wants a class.
#include "../../judge/languages/classes.hpp"
#include "../support/runner.hpp"

namespace {

using std::string;

// Judges the code on one case that it fails. The input is small, so that it is soon shrunk.
void check_names(const string& mistake, const string& problem, const string& code,
                 const string& file, const string& input, const string& answer) {
    const Scratch data;
    check_says(judged(problem, code, {one_case(data, input, answer)}, file), 1,
               "known mistake: " + mistake);
}

// SLIP stands where a `while` is right, and an `if` is a classic mistake.
const string java_program = R"(import java.util.*;
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        for (String t; !(t = in.next()).equals("#"); ) {
            String p = in.next();
            int m = p.length(), copies = 0, k = 0;
            int[] border = new int[m];
            for (int i = 1; i < m; border[i++] = k) {
                while (k > 0 && p.charAt(k) != p.charAt(i)) k = border[k - 1];
                if (p.charAt(k) == p.charAt(i)) k++;
            }
            k = 0;
            for (char c : t.toCharArray()) {
                SLIP (k > 0 && p.charAt(k) != c) k = border[k - 1];
                if (p.charAt(k) == c && ++k == m) { copies++; k = 0; }
            }
            System.out.println(copies);
        }
    }
})";
const string python_class = R"(class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        print("debugging")
        border, k = [0] * len(needle), 0
        for i in range(1, len(needle)):
            while k and needle[k] != needle[i]: k = border[k - 1]
            border[i] = k = k + (needle[k] == needle[i])
        k = 0
        for i, c in enumerate(haystack):
            SLIP k and needle[k] != c: k = border[k - 1]
            k += needle[k] == c
            if k == len(needle): return i + 1 - k
        return -1
if __name__ == "__main__": raise SystemExit(3)
)";
const string c_function = R"(int strStr(const char* t, const char* p) {
    int m = strlen(p), *border = calloc(m, sizeof(int)), i, k = 0;
    puts("debugging");
    for (i = 1; i < m; k += p[k] == p[i], border[i++] = k)
        while (k && p[k] != p[i]) k = border[k - 1];
    for (i = k = 0; t[i]; ++i) {
        SLIP (k && p[k] != t[i]) k = border[k - 1];
        if ((k += p[k] == t[i]) == m) return i + 1 - m;
    }
    return -1;
})";

// The right code gets all the cases.
void check_right_and_slip(const string& problem, const string& code, const string& file) {
    check_says(judged(problem, replaced(code, "SLIP", "while"), {"DATA="}, file), 0, " 0 failed");
    const bool is_class = choose(problem).solution.is_class();
    check_names("the search falls back once", problem, replaced(code, "SLIP", "if"), file,
                is_class ? "\"aabaa\"\n\"aaa\"\n" : "aabaa aaa\n#\n", is_class ? "-1\n" : "0\n");
}

} // namespace

TEST_CASE("languages: right code passes, and a classic slip in it is named") {
    check_right_and_slip("leetcode-28", c_function, "mine.c");
    if (has_python()) check_right_and_slip("leetcode-28", python_class, "mine.py");
    if (has_java()) check_right_and_slip("hdu-2087", java_program, "not main.java");
}

TEST_CASE("languages: a slip is named where the pattern and the text share one table") {
    if (!has_python()) return;
    const string code = R"(class Solution:
    def search(self, pat, txt):
        s, k, border = pat + "#" + txt, 0, [0]
        for c in s[1:]:
            if k and s[k] != c: k = border[k - 1]
            k += s[k] == c
            border.append(k)
        return [i - 2 * k for i, k in enumerate(border) if k == len(pat)]
)";
    check_names("the table falls back once", "gfg-search-pattern", code, "mine.py", "aaba\naa\n",
                "[0]\n");
}

TEST_CASE("languages: a class gets pairwise from an old Python too") {
    if (!has_python()) return;
    const Scratch old;
    old.write("sitecustomize.py", "import itertools\nvars(itertools).pop('pairwise', 0)\n");
    const string code = "class Solution:\n def countMatchingSubarrays(self, a, p):\n"
                        "  s = [(y > x) - (y < x) for x, y in pairwise(a)]\n"
                        "  return sum(s[i:i + len(p)] == p for i in range(len(s)))";
    check_passes_in_silence(
        judged("leetcode-3036", code, {"PYTHONPATH=" + (old / "").string()}, "mine.py"));
}

TEST_CASE("languages: make stress shrinks in Python too") {
    if (!has_python()) return;
    const Scratch scratch;
    const fs::path file = scratch.write("mine.py", "t, p = input(), input()\nprint(t.count(p))\n");
    check_says(runner("stress", {"P=cses-1753", "SRC=" + file.string()}), 1,
               "input:\n    aaa\n    aa\n");
}

TEST_CASE("languages: every type of a Signature, with what the sites supply") {
    const char* const classes[][3] = {
        {"leetcode-459", "mine.c",
         "bool repeatedSubstringPattern(char* s) { char d[99]; "
         "sprintf(d, \"%s%s\", s, s); return strstr(d + 1, s) < d + strlen(s); }"},
        {"gfg-search-pattern", "mine.c",
         "int* search(char* p, char* t, int* n) { int i, *all = malloc(99); "
         "for (i = *n = 0; t[i]; ++i) if (!strncmp(t + i, p, strlen(p))) all[(*n)++] = i; return "
         "all; }"},
        {"leetcode-3036", "mine.c",
         "int countMatchingSubarrays(int* a, int n, int* p, int m) { int c = 0, i, k; "
         "for (i = 0; i + m < n; ++i, c += k == m) for (k = 0; k < m && p[k] == "
         "(a[i+k+1] > a[i+k]) - (a[i+k+1] < a[i+k]);) ++k; return c; }"},
        {"leetcode-459", "mine.py",
         "class Solution:\n def repeatedSubstringPattern(self, s): "
         "return pow(2, 2, 3) and s in (s + s)[1:-1] and gcd(4, 2) == len(deque('ab'))"},
        {"gfg-search-pattern", "mine.py",
         "class Solution:\n def search(self, pat, txt): "
         "return [i for i in range(len(txt)) if txt.startswith(pat, i)]"},
        {"leetcode-3036", "mine.py",
         "class Solution:\n def countMatchingSubarrays(self, a: List[int], p):\n"
         "  s = [(y > x) - (y < x) for x, y in zip(a, islice(a, 1, None))]\n"
         "  return sum(s[i:i + len(p)] == p for i in range(len(s)))"},
        {"leetcode-796", "mine.java",
         "public class Solution { boolean rotateString(String s, String g) "
         "{ System.out.println(1); return s.length() == g.length() && (s + s).contains(g); } }"},
        {"gfg-search-pattern", "mine.java",
         "class Solution { ArrayList<Integer> search(String p, String t) { "
         "ArrayList<Integer> all = new ArrayList<>(); for (int i = -1; (i = t.indexOf(p, i + 1)) "
         ">= 0;) "
         "all.add(i); return all; } }"},
        {"leetcode-3036", "mine.java",
         "class Solution { int countMatchingSubarrays(int[] a, int[] p) { return (int) "
         "IntStream.range(0, a.length - p.length).filter(i -> IntStream.range(0, "
         "p.length).allMatch(k -> "
         "Integer.signum(a[i + k + 1] - a[i + k]) == p[k])).count(); } }"}};
    for (const auto& [problem, file, code] : classes)
        if (ends_with(file, ".c") || (ends_with(file, ".py") ? has_python() : has_java()))
            check_passes_in_silence(judged(problem, code, {}, file));
}

TEST_CASE("languages: the plain form has each argument on a line, in the method's order") {
    const auto plain = [](const char* name, const string& input) {
        return in_plain_form(signature_of(choose(name).solution), input);
    };
    CHECK(plain("gfg-search-pattern", "abcab\nab\nInput: pat = \"\", txt = \"a b\"\n") ==
          "ab\nabcab\n\na b\n");
    CHECK(plain("leetcode-3036", "Input: nums = [1, 20], pattern = [-1]\n") == "1 20\n-1\n");
    CHECK_THROWS(plain("leetcode-28", "\"alone\"\n"));
}

TEST_CASE("languages: a wrong signature gets the right one, in its own language") {
    check_one_line(judged("leetcode-3036",
                          "int countMatchingSubarrays(int* a, int* p) { return 0; }", {}, "a.c"),
                   "(int* nums, int numsSize, int* pattern, int patternSize)");
    if (has_python())
        for (const char* code : {"x = 1", "class Solution:\n def strStr(h, n): pass"})
            check_one_line(judged("leetcode-28", code, {}, "a.py"),
                           "def strStr(self, haystack: str, needle: str) -> int");
    if (has_java())
        check_one_line(judged("gfg-search-pattern",
                              "class Solution { void search(String a, String b) {} }", {},
                              "a.java"),
                       "ArrayList<Integer> search(String pat, String txt)");
}

TEST_CASE("languages: a Python method must return the type that the judge wants") {
    if (!has_python()) return;
    const string start = "class Solution:\n def strStr(self, h, n): return ";
    check_passes_in_silence(judged("leetcode-28", start + "h.find(n)", {}, "a.py"));
    check_says(judged("leetcode-28", start + "str(h.find(n))", {}, "a.py"), 1,
               "must return int, but it returned str");
    check_says(judged("leetcode-214", "class Solution:\n def shortestPalindrome(self, s): pass", {},
                      "a.py"),
               1, "must return str, but it returned NoneType");
}

TEST_CASE("languages: a Python class is in a real module") {
    if (!has_python()) return;
    const string code = R"(from __future__ import annotations
from dataclasses import dataclass
@dataclass
class Found:
    at: int
class Solution:
    def strStr(self, h, n): return Found(h.find(n)).at
)";
    check_passes_in_silence(judged("leetcode-28", code, {}, "a.py"));
}

TEST_CASE("languages: a package line gets a warning, and of two mains the public one runs") {
    if (!has_java()) return;
    const string search = "class Solution { int strStr(String h, String n) {\n";
    const string start = "// my package\npackage my . work;\n" + search;
    check_says(judged("leetcode-28", start + "return h.indexOf(n); } }", {}, "a.java"), 0,
               "no package line");
    check_says(judged("leetcode-28", start + "return 1 / 0; } }", {}, "a.java"), 1, "a.java:4: ");

    const string right = "public class Task { public static void main(String[] a) {} }\n",
                 other = "class Main { public static void main(String[] a) { System.exit(3); } }\n";
    for (const string& code : {right + other, other + right})
        check_says(judged_silent("cses-1753", code, {}, "a.java"), 0, "1 passed, 0 failed");
}

TEST_CASE("languages: a syntax error is CE, and a crash has its line") {
    if (has_python()) {
        check_says(judged("cses-1753", "x = 1\nif x\n", {}, "a.py"), 1, "CE ");
        check_says(judged("cses-1753", "x = []\nx[0]\n", {}, "a.py"), 1,
                   "a.py:2: raises IndexError: list index out of range\n        x[0]\n");
    }
    if (!has_java()) return;
    const string start = "class Main { public static void main(String[] args) {\n";
    check_says(judged("cses-1753", start + "int x = ; } }", {}, "a.java"), 1, "a.java:2: error");
    check_says(judged("cses-1753", start + "args[0] = null; } }", {}, "a.java"), 1,
               "a.java:2: throws ArrayIndexOutOfBoundsException");
}
