#!/bin/sh
# make portability: compiles each single file, short and tuned, as the judges' compilers would, with warnings as errors,
# and judges it on its stored cases and a few full-size ones. make test has run all the others.
# Under CI=true a missing toolchain is a failure.
# Usage: portability.sh NAME FAST NAME FAST..., where FAST is 0 or 1
# shellcheck disable=SC2086 # a compiler or an emulator is a list of words
set -eu
folder=$BUILD/portability

# portability.sh --one TITLE COMPILER RUNNER NAME FAST
if [ "$1" = --one ]; then
    title=$2 compiler=$3 runner=$4 name=$5 fast=$6
    program=$folder/$name-$fast.exe log=$folder/$name-$fast.log file=$BUILD/judged/$name.cpp
    if [ "$fast" = 1 ]; then file=$BUILD/fast/judged/$name.cpp; fi
    # A class's driver and prelude are ours, are never pasted, and take long to compile. So only a row
    # that is named after a judge has the whole prelude.
    case $title in Luogu | Kattis | LeetCode) ;; *) compiler="$compiler -DKMP_QUICK_PRELUDE" ;; esac
    if sh common/tools/make/compile.sh --pasted "$name" "$file" "$program" $compiler -Wall -Wextra -Werror >"$log" 2>&1 &&
        { [ "$runner" = none ] || P=$name FAST=$fast SRC='' CMD='' STD='' DATA='' "$BUILD/tools/judge" judge $runner "$program" >>"$log" 2>&1; }; then
        exit 0
    fi
    echo "$file:" && grep -v '^AC' "$log" | head -n 12
    exit 1
fi

names=$* passed=0 failed=0 skipped=0

# check TITLE COMPILER [RUNNER], where the runner "none" means compile only
check() {
    runner=${3:-env}
    # Only an emulator, a sanitizer or an unoptimized build may take more than the judge's limits.
    case $runner$2 in *-fsanitize* | *-O0*) RELAXED=1 ;; env*) RELAXED='' ;; *) RELAXED=1 ;; esac
    export RELAXED
    if ! printf '#include <string>\nint main() {}\n' | $2 -x c++ - -o "$folder/probe.exe" 2>/dev/null ||
        { [ "$runner" != none ] && ! $runner "$folder/probe.exe" >/dev/null 2>&1 </dev/null; }; then
        result=skipped
        if [ "${CI:-}" = true ]; then result=MISSING; fi
    elif echo "$names" |
        sh common/tools/make/waiting.sh "Checking $1" xargs -n 2 -P "$JOBS" sh "$0" --one "$1" "$2" "$runner"; then
        result=ok
    else
        result=FAILED
    fi
    case $result in
    ok) passed=$((passed + 1)) ;;
    skipped) skipped=$((skipped + 1)) ;;
    *) failed=$((failed + 1)) ;;
    esac
    printf '%-8s%-22s%s\n' "$result" "$1" "$2${3:+ (runner: $3)}"
}

check 'C++98' 'g++ -std=c++98 -pedantic -O2'
check 'C++98' 'clang++ -std=c++98 -pedantic -O0'
check 'No built-ins' 'g++ -std=c++98 -pedantic -O0 -DKMP_PORTABLE -DKMP_C_LIBRARY_ONLY'
check 'libc++' 'clang++ -std=c++17 -pedantic -O2 -stdlib=libc++'
check 'Unoptimized' 'g++ -std=c++17 -pedantic -O0'
check 'Luogu' 'g++ -std=c++14 -O2 -fno-asm -march=native -DONLINE_JUDGE'
check 'Kattis' 'g++ -std=gnu++2b -O2 -static'
check 'LeetCode' 'clang++ -std=c++2b -O2 -fsanitize=address'
check 'x86-64 without AVX' 'g++ -std=c++11 -pedantic -O2 -static' 'qemu-x86_64 -cpu Nehalem'
check '32-bit x86' 'i686-linux-gnu-g++ -std=c++98 -pedantic -O2 -static' qemu-i386
check 'ARM64' 'aarch64-linux-gnu-g++ -std=c++20 -pedantic -O2 -static' qemu-aarch64
check '32-bit Windows' 'i686-w64-mingw32-g++-win32 -std=c++98 -pedantic -O2' none

# Wine's server is started here and kept, since the runner kills whatever a program leaves behind.
WINEPREFIX=$(cd "$folder" && pwd)/wine WINEDEBUG=-all
export WINEPREFIX WINEDEBUG
# With random addresses, Wine fails to start once in some thousand runs: its heap takes a page that
# Windows keeps at a fixed place. setarch turns them off, where the system allows that.
wine=wine
if setarch -R true 2>/dev/null; then wine='setarch -R wine'; fi
if command -v wine >/dev/null; then
    trap 'wineserver -k || true' EXIT
    trap 'exit 130' INT TERM
    mkdir -p "$WINEPREFIX"
    { wineserver -p && $wine wineboot; } >/dev/null 2>&1 || true
fi
check '64-bit Windows' 'x86_64-w64-mingw32-g++-win32 -std=c++11 -pedantic -O2 -static' "$wine"

echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" = 0 ] && [ "$passed" != 0 ]
