#!/bin/sh
# make selftest: runs each test case of these programs in a process of its own, on every core.
# Usage: run.sh PROGRAM...
set -eu

# This runs one test case, and prints "passed" or "failed". Its report goes to standard error.
if [ "$1" = --one ]; then
    report=$("$OUT/$2" --minimal --first="$3" --last="$3" 2>&1) && echo passed || echo failed
    [ -z "$report" ] || printf '%s\n' "$report" | grep -v '^[A-Z].* \.\.\.$' >&2 || true
    exit
fi

count=0 passed=0
for program; do
    cases=$("$OUT/$program" --count | sed -n 's/.*filters: //p')
    good=$(seq "$cases" | xargs -n 1 -P "$JOBS" sh "$0" --one "$program" | grep -c passed || true)
    count=$((count + cases)) passed=$((passed + good))
done
echo "$passed passed, $((count - passed)) failed"
[ "$passed" = "$count" ]
