#!/usr/bin/env bash
# Tries the make commands as users type them: in a fresh clone whose path has a space, in the source
# archive, and against an installation. It tests the last commit. CI runs it after make test, and
# CONDA_FOLDER may name a conda environment with make 4.4 and libiconv.
# shellcheck disable=SC2016 # the $(...) in single quotes must stay text
set -u
origin=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
passed=0 failed=0

# check TITLE STATUS PATTERN COMMAND...: the exit status, and a glob for all that it prints.
check() {
    local output status
    output=$("${@:4}" 2>&1)
    status=$?
    output=$(grep -v '^[A-Z].* \.\.\.$' <<<"$output") # notices of long waits
    # shellcheck disable=SC2053 # the pattern is a glob
    if [[ $status == "$2" && $output == $3 ]]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAILED: %s (exit status %s)\n%s\n' "$1" "$status" "$(tail -n 30 <<<"$output")"
    fi
}

git clone -q "file://$origin" "$work/a clone" && cd "$work/a clone" || exit 1
occurrences=(P=all-occurrences)

first_run() { printf 'abcab\nab\n' | make run "${occurrences[@]}"; }
check "the first run prints only the answer" 0 '\[0, 3]' first_run
check "a wrong name lists the right ones" 2 '*hdu-1711*' make run P=hdu
printf '1\n2 1\n4 5\n5\n' >'my $(input).txt'
check "IN= and a judge's name" 0 2 make run P=hdu-1711 'IN=my $(input).txt'

echo 'print("my table:", input())' >mine.py
check "make run with a SRC" 0 'my table: 1' make run P=hdu-1711 SRC=mine.py 'IN=my $(input).txt'

make -s build/bin/leetcode-28
rebuilt_after() {
    touch "$work/before" && sleep 1 && echo >>"$1" &&
        make -s -j2 build/bin/{all-occurrences,leetcode-28} "${@:2}" &&
        find build/bin -type f ! -name '*.sums' -newer "$work/before" | sort | xargs
}
check "a header rebuilds only its users" 0 build/bin/leetcode-28 rebuilt_after common/tools/classes/examples.hpp
check "new flags rebuild all" 0 '*all-occurrences*leetcode-28' rebuilt_after README.md CXX=clang++ CXXFLAGS=-O1

two_at_once() { "$@" & "$@" && wait $!; }
check "two first builds at once" 0 '* 0 failed' two_at_once make judge P=cyclic-substring

bare() { (cd "problems/$1" && g++ main.cpp -o "$work/bare" && "$work/bare" <"../../testdata/$1/statement.in"); }
for problem in all-occurrences cyclic-substring prefix-periodicity integer-subarray; do
    check "a bare g++ builds $problem" 0 "$(sed 's/\[/\\[/' "testdata/$problem/statement.out")" bare "$problem"
done
built_ins() { g++ -E -dM -w -D__GNUC__="$1" -D__GNUC_MINOR__="$2" common/fast/vectors.hpp | grep -c "define $3"; }
check "GCC 4.4 gets no built-ins" 1 0 built_ins 4 4 KMP_BUILTINS
check "GCC 5.3 gets them" 0 1 built_ins 5 3 KMP_BUILTINS
check "but no AVX, whose check it gets wrong" 1 0 built_ins 5 3 KMP_AVX

check "trace keeps its arguments as text" 0 '*Starts: 2*' make trace 'TEXT=" $(shell touch x) `touch x` '\' 'PATTERN=$(shell touch x)'
mine='it'\''s "my" $(shell touch x).cpp'
cp problems/cyclic-substring/main.cpp "$mine"
check "a copy of a solution is judged" 0 '*Slowest*Heaviest*Limits*make start P=atcoder-abc430-e* 0 failed' make judge P=hdu-2203 "SRC=$mine"
check "and stressed" 0 '*Tried*No difference*' make stress P=hdu-2203 "SRC=$mine"
check "and bundled" 0 '*bytes*acm.hdu.edu.cn*G++' make submit P=hdu-2203 "SRC=$mine"
echo 'int io, kmp; struct Solution { int strStr(string h, string n) { puts("debug"); return h.find(n); } };' >"$mine"
check "a class Solution is judged" 0 '* 0 failed' make judge P=leetcode-28 "SRC=$mine"
echo 'struct Solution { bool rotateString(string s, string g) { return s == g; } };' >"$mine"
check "an edition is stressed" 2 $'*\n    "??"\n    "??"\n*' make stress P=leetcode-796 "SRC=$mine"
check "a variable in lower case is refused" 2 '*capitals*' make judge P=hdu-2203 src=mine.cpp
check "no argument ran as a command" 1 '' test -e x
echo 'int main() { oops; }' >mine.cpp
check "CE shows the compiler's output" 2 'CE*mine.cpp:1*oops*' make judge "${occurrences[@]}" SRC=mine.cpp
echo 'int main(int n, char**) { int* volatile p = new int[1]; return p[n]; }' >mine.cpp
check "SAN=1 shows AddressSanitizer's report" 2 'RE*heap-buffer-overflow*mine.cpp:1*' make judge "${occurrences[@]}" SRC=mine.cpp SAN=1
echo 'int main(int n, char**) { volatile int sum = n + 2147483647; return sum & 0; }' >mine.cpp
check "and UBSan's" 2 'RE*mine.cpp:1*signed integer overflow*' make judge "${occurrences[@]}" SRC=mine.cpp SAN=1

stress=(make stress "${occurrences[@]}" SRC=tests/wrong/loses-overlaps.cpp SEED=5)
check "stress shrinks" 2 $'*\n    aaa\n    aa\n*cp build/stress/*' "${stress[@]}"
twice() { "$@" >"$work/first" 2>/dev/null; "$@" 2>/dev/null | diff "$work/first" - && cat "$work/first"; }
check "a seed repeats" 0 '*Tried*SEED=5*WA*' twice "${stress[@]}"
check "the saved pair is a case" 0 '*1 passed, 0 failed' make judge "${occurrences[@]}" DATA=build/stress/all-occurrences

touch testdata/poj-2406/forgotten.txt
check "a stray file in testdata/ is named" 0 '*testdata/poj-2406/forgotten.txt*' make judge P=poj-2406
rm testdata/poj-2406/forgotten.txt

# Prints the processes and files that are left after Ctrl-C. It comes when two lines are in "pids".
interrupt() {
    rm -f pids && mkdir -p "$work/tmp"
    set -m
    TMPDIR=$work/tmp "$@" >/dev/null 2>&1 &
    for _ in {1..600}; do [[ -f pids && $(wc -l <pids) == 2 ]] || sleep 0.1; done
    kill -INT -- -$!
    wait $! 2>/dev/null
    set +m
    while read -r pid; do if kill -0 "$pid" 2>/dev/null; then echo "$pid"; fi; done <pids && ls "$work/tmp"
}
printf '#include <fstream>\n#include <unistd.h>\nint main() { fork(); std::ofstream("%s/pids", std::ios::app) << getpid() << "\\n"; sleep(99); }' "$PWD" >mine.cpp
check "Ctrl-C leaves nothing of a solution" 0 '' interrupt make judge P=poj-1961 SRC=mine.cpp
cat >slow.sh <<<'mktemp; printf "%s\n" $$ $PPID >pids; exec sleep 99'
check "nor of a compiler" 0 '' interrupt env P=cses-1753 SRC=mine.cpp CXX='sh slow.sh' build/tools/judge judge

# A compiler that finds no doctest stands for a machine without it.
get_doctest() { DOCTEST_URL="file://$1" sh tests/unit/get-doctest.sh "$work/include" false; }
for header in /usr/include/doctest/doctest.h "$origin/build/include/doctest/doctest.h"; do
    if [ -f "$header" ]; then cp "$header" "$work/doctest.h"; fi
done
check "a wrong doctest is refused" 1 '*SHA-256*apt install doctest-dev*' get_doctest /dev/null
check "doctest comes from an address" 0 '' get_doctest "$work/doctest.h"
check "and is put in place" 0 '' cmp "$work/doctest.h" "$work/include/doctest/doctest.h"

check "install under DESTDIR" 0 'Installed*' make install PREFIX=/opt/kmp "DESTDIR=$work/a stage"
check "which the pkg-config file does not name" 0 'includedir=/opt/kmp/include' head -n 1 "$work/a stage/opt/kmp/share/pkgconfig/kmp.pc"
at_home() { HOME=$work/home make SHELL=/bin/sh "$@"; }
mkdir "$work/home" && cp testdata/cyclic-substring/statement.* problems/cyclic-substring/main.cpp "$work/home"
check "a leading ~/ works in PREFIX" 0 "Installed into $work/home/.local." at_home install 'PREFIX=~/.local'
check "and in SRC and DATA" 0 '*1 passed, 0 failed' at_home judge P=hdu-2203 'SRC=~/main.cpp' 'DATA=~/statement.in'
check "and in IN" 0 'yes*' at_home run P=hdu-2203 'IN=~/statement.in'
use_installed() {
    make install "PREFIX=$work/a prefix" >/dev/null &&
        PKG_CONFIG_PATH="$work/a prefix/share/pkgconfig" pkg-config --cflags kmp | xargs g++ tests/selftest/docs/example.cpp -o "$work/example" &&
        "$work/example" && echo 'ab ba' | "$work/a prefix/bin/kmp-cyclic-substring"
}
check "a program builds against the installed headers" 0 yes use_installed

one_test() { make test P=cses-1753 "BUILD=$work/one" 2>&1; }
first_test() { one_test | grep -c '^Building for' && ls "$work/one/pasted" && test ! -e "$work/one/bin" -a ! -e "$work/one/submit"; }
check "make test P= builds one solution, into BUILD=, and says so once" 0 $'1\ncses-1753\ncses-1753.sums' first_test
mv common/kmp.hpp good.hpp && sed 's/reset() {.*/reset() {}/' good.hpp >common/kmp.hpp && touch -t 200101010000 common/kmp.hpp
check "a broken kmp.hpp with an old date fails" 2 '*WA  unit test*' one_test
mv good.hpp common/kmp.hpp
check "and its backup passes" 0 '* 0 failed' one_test
check "FAST=1 on an edition gives its ordinary program" 0 $'*no tuned form*\n2' make run P=cses-1753 FAST=1 IN=testdata/cses-1753/sample.in
slow_build() { sh common/tools/make/waiting.sh Building sleep 3 2>&1 | tr . -; }
check "a long build is announced" 0 'Building ---' slow_build

check "make test passes over the environment's other variables" 0 '* 0 failed' env DATA=/no/such SEED=9 TIME=1 STD=98 make -C "$origin" --no-print-directory test P=poj-2406 V=1

# make 4.4 expands typed variables for each $(shell). The tools are built again, with GNU libiconv's header.
if [ -n "${CONDA_FOLDER:-}" ]; then
    new_make() { PATH=$CONDA_FOLDER/bin:$PATH CPATH=$CONDA_FOLDER/include make BUILD="$work/new" "$@"; }
    elsewhere() { (cd "$work" && new_make -f 'a clone/Makefile' "$@"); }
    for how in new_make elsewhere; do
        check "$how: a value stays text" 0 '*Starts: 3*' $how trace 'TEXT=a${$(shell touch '"$work"'/x)' 'PATTERN=$(shell'
        check "$how: also that of a slip" 2 '*does not take SLIP=*' $how list 'SLIP=$(shell touch '"$work"'/x)'
        check "$how: make run" 0 'yes*' $how run P=hdu-2203 IN="$PWD/testdata/cyclic-substring/statement.in"
    done
    check "and nothing ran as a command" 1 '' test -e "$work/x"
fi

in_archive() { (cd "$work"/kmp-* && "$@"); }
clean_and_list() { make clean && LC_ALL=C ls; }
tar -C "$work" -xzf "$(make dist)"
check "the archive builds without git" 0 'Built *' in_archive make
check "and so does a plain make -f" 0 '*Built *' make -f "$work"/kmp-*/Makefile
check "and a new problem and a new edition pass make test" 0 '*submit/example-1.cpp*No difference*AC*example-1*AC*longest-border* 0 failed' in_archive sh tests/selftest/make/adding.sh
check "and make clean leaves only its sources" 0 $'Makefile\nREADME.md\ncommon\nproblems\ntestdata\ntests' in_archive clean_and_list

echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
