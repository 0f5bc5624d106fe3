#!/bin/sh
# make bench: builds the benchmarks with whichever peers there are, and runs them.
# shellcheck disable=SC2086 # the compiler and its flags are lists of words
set -eu
folder=$BUILD/bench
compile="$CXX -std=c++17 $FLAGS"
echo "Building the benchmarks ..." >&2

if [ ! -d "$folder/package" ]; then
    (cd "$folder" && npm pack stringzilla@4.2.3 && tar -xzf stringzilla-4.2.3.tgz) >/dev/null 2>&1 || true
fi
stringzilla='' hyperscan='' rust='' libraries=''
if [ -d "$folder/package" ]; then stringzilla="-DHAVE_STRINGZILLA -isystem $folder/package/include"; fi
if pkg-config --exists libhs 2>/dev/null; then
    hyperscan="-DHAVE_HYPERSCAN $(pkg-config --cflags libhs)"
    libraries=$(pkg-config --libs libhs)
fi
if sh tests/bench/build-memchr.sh "$folder" rustc 2>/dev/null; then
    rust=-DHAVE_RUST_MEMCHR libraries="$libraries $folder/librust_memchr.a -pthread -ldl"
fi
# build_search NAME STRINGZILLAS_FLAG [OUR_FLAG]
build_search() {
    $compile $stringzilla ${stringzilla:+"$2"} -c tests/bench/stringzilla.cpp -o "$folder/stringzilla.o"
    $compile $hyperscan $rust ${3:-} tests/bench/search.cpp tests/bench/peers.cpp "$folder/stringzilla.o" $libraries -o "$folder/$1"
}
build_search search -march=native
$compile tests/bench/textbook_programs.cpp -o "$folder/scanf"
$compile -DBUFFERED tests/bench/textbook_programs.cpp -o "$folder/fread"
for main in problems/*/main.cpp; do
    name=$(basename "${main%/*}")
    rm -f "$folder/libc++/$name"
    sh common/tools/make/compile.sh --pasted "$name" "$BUILD/judged/$name.cpp" "$folder/libc++/$name" \
        clang++ -stdlib=libc++ -O2 2>/dev/null || { echo "Skipping libc++: install clang and libc++-dev." && break; }
done

# The English is the licence texts that Debian ships, or elsewhere the project's own docs.
if [ -n "$ENGLISH" ]; then
    set -- "$ENGLISH"
elif [ -d /usr/share/common-licenses ]; then
    set -- /usr/share/common-licenses/*
else
    set -- ./*/README.md problems/*/README.md
fi
grep -m 1 'model name' /proc/cpuinfo 2>/dev/null || uname -m
$CXX --version | head -n 1
echo
cat -- "$@" | "$folder/search" "${SEED:-1}"
if grep -q avx512bw /proc/cpuinfo 2>/dev/null; then
    printf '\nWith kmp::fast and StringZilla both held to AVX2:\n'
    build_search search-avx2 -march=haswell -DONLY_AVX2
    cat -- "$@" | "$folder/search-avx2" "${SEED:-1}" 
fi
echo
"$BUILD/tools/time-programs" "$folder/libc++" ${V:+-v}
