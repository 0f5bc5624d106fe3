#!/bin/sh
# Prints one source that holds the given files of tests, each in a namespace of its own. They share
# most of their headers, so together they compile and lint in much less time.
set -eu
for file; do sed -nE '/^#include/p; /^(#include|\/\/|$)/!q' "$file"; done | sort -u
for file; do
    printf 'namespace in_%s {\n#include "%s" // NOLINT(bugprone-suspicious-include)\n}\n' "$(basename "$file" .cpp)" "$file"
done
