#!/bin/sh
# Builds rust_memchr.rs and Debian's memchr crate into FOLDER/librust_memchr.a, or fails.
# Usage: build-memchr.sh FOLDER COMPILER [FLAG...]
set -eu
folder=$1 compiler=$2
shift 2
for crate in /usr/share/cargo/registry/memchr-2.*/src/lib.rs; do :; done
optimized() { "$compiler" -C opt-level=3 -C codegen-units=1 -C panic=abort --out-dir "$folder" "$@"; }

# The crate's own build script sets these flags. They let it pick AVX2 when it runs.
optimized --edition 2018 --crate-name memchr --crate-type rlib --cap-lints allow "$crate" \
    --cfg 'feature="std"' --cfg 'feature="alloc"' \
    --cfg memchr_runtime_simd --cfg memchr_runtime_sse2 --cfg memchr_runtime_sse42 --cfg memchr_runtime_avx
optimized --edition 2021 --crate-type staticlib -C lto --extern "memchr=$folder/libmemchr.rlib" "$@" \
    tests/bench/rust_memchr.rs
