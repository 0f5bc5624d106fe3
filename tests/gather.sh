#!/bin/sh
# Prints one source that holds the given files. They share most of their headers, so together they
# compile and lint in much less time. Each gets a namespace of its own, but for the generators,
# which others call.
set -eu
include() { printf '#include "%s" // NOLINT(bugprone-suspicious-include)\n' "$1"; }
for file; do
    case $file in tests/generators/*) ;; *) sed -nE '/^#include/p; /^(#include|\/\/|$)/!q' "$file" ;; esac
done | LC_ALL=C sort -u
for file; do
    case $file in
    tests/generators/*) include "$file" ;;
    *) printf 'namespace in_%s {\n%s\n}\n' "$(basename "$file" .cpp | tr .- __)" "$(include "$file")" ;;
    esac
done
