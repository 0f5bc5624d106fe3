#!/bin/sh
# Compiles SOURCE as a solution of the problem or edition NAME: a class Solution gets the judge's
# prelude and its driver. With --pasted, SOURCE is compiled alone in an empty folder, as on a judge.
# Usage: compile.sh [--pasted] NAME SOURCE OUTPUT COMPILER [FLAG...]
set -eu
pasted=false
if [ "$1" = --pasted ]; then pasted=true && shift; fi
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
    # The solution's own folder is searched too, so that a copy of it compiles from anywhere.
    set -- "$@" -I common -I common/io -I common/fast -iquote "$(dirname "$source")"
    for own in "problems/$name/main.cpp" problems/*/judges/"$name.cpp"; do
        if [ -f "$own" ]; then set -- "$@" -iquote "${own%/*}"; fi
    done
fi

for driver in problems/*/drivers/"$name.cpp"; do
    if [ -f "$driver" ]; then
        # clang cannot -include a name that holds a double quote.
        case $source in *\"*) cp "$source" "$scratch/solution.cpp" && source=$scratch/solution.cpp ;; esac
        # A driver that was written for an earlier release includes "../../driver.hpp".
        mkdir -p "$scratch/problem/drivers"
        for moved in driver examples; do
            echo "#include \"../classes/$moved.hpp\"" >"$scratch/$moved.hpp"
        done
        set -- "$@" -iquote "$scratch/problem/drivers" -include common/tools/classes/prelude.hpp -include "$source"
        source=$driver
    fi
done
case $source in *.c) language=c maths=-lm ;; *) language=c++ maths= ;; esac
"$@" -idirafter common/tools/include -x $language "$source" $maths -o "$output"
