#!/bin/sh
# Compiles SOURCE as a solution of the problem or edition NAME: a class Solution gets the judge's
# prelude and its driver. With --pasted, SOURCE is compiled alone in an empty folder, as on a judge.
# With --checked, it gets the check that its Input line names. CHECK is check.cpp, or its object.
# Usage: compile.sh [--pasted | --checked CHECK] NAME SOURCE OUTPUT COMPILER [FLAG...]
set -eu
root=${0%common/tools/make/compile.sh}
pasted=false check=
if [ "$1" = --pasted ]; then pasted=true && shift; fi
if [ "$1" = --checked ]; then check=$2 && shift 2; fi
name=$1 source=$2 output=$3
shift 3
case $source in -*) source=./$source ;; esac
mkdir -p "$(dirname "$output")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM

if $pasted; then
    cp "$source" "$scratch/$name.cpp"
    source=$scratch/$name.cpp
else
    # The user's own headers come before ours. The solutions' folders are searched too, so that a
    # copy of a solution finds ../../common from anywhere.
    set -- "$@" -iquote "$(dirname "$source")" -idirafter "${root}common"
    for folder in "$root"problems/*/ "$root"problems/*/judges; do set -- "$@" -idirafter "$folder"; done
fi

# The line stands in the comment that opens the source. Without it, the program runs unchecked.
line=${check:+$(LC_ALL=C sed -n -e '/\/\//!q' -e '/^[^ ]*\/\/ *Input *:/p' "$source" | tail -n 1)}
if [ -n "$line" ]; then
    shape=$(printf '%s\n' "${line#*:}" | sed 's/^[[:space:]]*//; s/[[:space:]]*$//')
    if ! grep -qF "void $shape(" "${root}common/io/shapes.hpp"; then
        echo "error: $source says \"Input: $shape\", but common/io/shapes.hpp has no such shape" >&2
        exit 1
    fi
    set -- "$@" "-DKMP_SHAPE=$shape" "${root}common/tools/check/attach.cpp" "$check"
fi

for driver in "$root"problems/*/drivers/"$name.cpp"; do
    if [ -f "$driver" ]; then
        # clang cannot -include a name that holds a double quote.
        case $source in *\"*) cp "$source" "$scratch/solution.cpp" && source=$scratch/solution.cpp ;; esac
        set -- "$@" -include "${root}common/tools/classes/prelude.hpp" -include "$source"
        source=$driver
    fi
done
case $source in *.c) language=c && set -- "$@" -lm ;; *) language=c++ ;; esac
# A linker may pass over a library that stands before the code that calls it.
libraries=
for word; do
    shift
    case $word in -l?*) libraries="$libraries $word" ;; *) set -- "$@" "$word" ;; esac
done
# shellcheck disable=SC2086 # a list of flags
"$@" -idirafter "${root}common/tools/include" -x $language "$source" $libraries -o "$output"
