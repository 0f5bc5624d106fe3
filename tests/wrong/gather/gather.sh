#!/bin/sh
# Prints one source that holds all the given wrong solutions, so that they cost one run of the
# compiler. Each is copied into a namespace of its own, with `void run()` for its `int main()`.
# The source ends with wrong_solutions(), of wrong.hpp.
set -eu
echo '#include "gather/wrong.hpp"'
grep -h '^#include' "$@" | LC_ALL=C sort -u
number=0 list=''
for file; do
    number=$((number + 1)) mistake='{}'
    printf 'namespace wrong_%d {\n#line 1 "%s"\n' $number "$file"
    sed 's/^#include.*//; s/int main *()/void run()/' "$file"
    printf '\n}\n'
    if grep -q '^const Methods mistake' "$file"; then mistake=wrong_$number::mistake; fi
    list="$list {\"$file\", wrong_$number::run, $mistake},"
done
echo "std::vector<judge::Wrong> judge::wrong_solutions() { return {$list}; }"
