#!/bin/sh
# make selftest: runs each test case of these programs in a process of its own, on every core.
# Usage: run.sh PROGRAM...
set -eu

# This runs one test case, and prints its result. Its report goes to standard error. A test that
# left out any part of its work says "Skipped".
if [ "$1" = --one ]; then
    result=passed
    report=$("$OUT/$2" --minimal --first="$3" --last="$3" 2>&1) || result=failed
    case $result$report in passed*'MESSAGE: Skipped'*) result=skipped ;; esac
    echo $result
    [ -z "$report" ] || printf '%s\n' "$report" | grep -v '^[A-Z].* \.\.\.$' >&2 || true
    exit
fi

count() { "$OUT/$program" --count "$@" | sed -n 's/.*filters: //p'; }
lines_of() { echo "$results" | grep -cx "$1" || true; }
all=0 passed=0 skipped=0
for program; do
    cases=$(count) with_skipped=$(count --no-skip)
    if [ "${cases:-0}" = 0 ]; then
        echo "error: $OUT/$program lists no tests" >&2
        all=$((all + 1))
        continue
    fi
    results=$(seq "$cases" | xargs -n 1 -P "$JOBS" sh "$0" --one "$program" || true)
    all=$((all + with_skipped)) passed=$((passed + $(lines_of passed)))
    skipped=$((skipped + $(lines_of skipped) + with_skipped - cases))
done
failed=$((all - passed - skipped))
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" = 0 ] && [ "$passed" != 0 ]
