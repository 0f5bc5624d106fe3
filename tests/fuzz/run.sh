#!/bin/sh
# make fuzz: runs each libFuzzer target under AddressSanitizer and UBSan. What it learns stays in
# build/fuzz, and so does any input that fails.
set -eu
for target in reader search; do
    folder=$BUILD/fuzz/$target
    mkdir -p "$folder/corpus"
    echo "Building and fuzzing $target ..." >&2
    clang++ -std=c++17 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
        "tests/fuzz/$target.cpp" -o "$folder/fuzzer"
    # Seeds: the stored inputs of numbers, behind a header that asks for arrays.
    for input in testdata/integer-subarray/*.in; do
        { printf '\013\001\000\005\005\005' && cat "$input"; } >"$folder/corpus/${input##*/}"
    done
    if ! "$folder/fuzzer" -seed="${SEED:-1}" -max_total_time="${SECONDS_EACH:-30}" -max_len=1024 \
        -artifact_prefix="$folder/" "$folder/corpus" >"$folder/log" 2>&1; then
        tail -n 40 "$folder/log"
        exit 1
    fi
    echo "$target: $(tail -n 1 "$folder/log")"
done
