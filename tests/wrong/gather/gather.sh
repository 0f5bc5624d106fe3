#!/bin/sh
# Prints one source that holds all the given wrong solutions, each in a namespace of its own, so that
# they cost one run of the compiler. It defines wrong_solutions(), of wrong.hpp.
set -eu
echo '#include "tests/wrong/gather/wrong.hpp"'
echo '#include "tests/wrong/harness.hpp"'
grep -h '^#include <' "$@" || true
# Each "int main() {...}" becomes a function that may end without a return.
echo '#define main() not_main; void run()'
number=0 list=''
for file; do
    number=$((number + 1)) mistake='{}'
    printf 'namespace wrong_%d {\n#include "%s"\n}\n' $number "$file"
    if grep -q '^const Methods mistake' "$file"; then mistake=wrong_$number::mistake; fi
    list="$list {\"$file\", wrong_$number::run, $mistake},"
done
echo "std::vector<judge::Wrong> judge::wrong_solutions() { return {$list}; }"
