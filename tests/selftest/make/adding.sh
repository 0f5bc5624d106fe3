#!/bin/sh
# Follows "Add a problem or an edition" of problems/README.md in the current folder, which must be a
# copy that may be changed. It adds a problem with its format, and an edition without one.
set -eu

mkdir problems/longest-border testdata/longest-border testdata/example-1
cat >problems/longest-border/main.cpp <<'END'
// The length of a word's longest border.
//
// Limits:   unknown
// Input:    one_word
// Compare:  exact
// Cost:     O(n) time and memory
#include "../../common/kmp.hpp"

#include <iostream>
#include <string>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    string word;
    if (cin >> word) cout << kmp::prefix_function(word).back() << '\n';
}
END
cat >problems/longest-border/naive.cpp <<'END'
#include <iostream>
#include <string>

int main() {
    for (std::string word; std::cin >> word;) {
        std::size_t length = word.size() - 1;
        while (word.substr(0, length) != word.substr(word.size() - length)) --length;
        std::cout << length << '\n';
    }
}
END
echo ababa >testdata/longest-border/sample.in
echo 3 >testdata/longest-border/sample.out
cat >tests/formats/longest-border.cpp <<'END'
#include "../generators/format.hpp"

using namespace gen;

const Describe longest_border("longest-border", [](Format& f) {
    f.text = {1, million};
    f.write = word_alone;
    f.answer = [](const Case& c, const Method& how) { return line(how.borders(c.text).back()); };
});
END

sed 's|^// Judge: .*|// Judge:    example-1 https://example.com/1|' \
    problems/all-occurrences/judges/cses-1753.cpp >problems/all-occurrences/judges/example-1.cpp
printf 'aaa\naa\n' >testdata/example-1/sample.in
echo 2 >testdata/example-1/sample.out

make pastes
make stress P=longest-border
make test P=example-1
make test P=longest-border
