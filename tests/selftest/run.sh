#!/bin/sh
# make selftest: runs each test case in a process of its own, on every core.
set -eu

# run.sh NUMBER runs one test case, and prints "passed" or "failed". Its report goes to standard error.
if [ $# = 1 ]; then
    report=$("$OUT/selftest" --minimal --first="$1" --last="$1" 2>&1) && echo passed || echo failed
    [ -z "$report" ] || printf '%s\n' "$report" | grep -v '^[A-Z].* \.\.\.$' >&2 || true
    exit
fi

count=$("$OUT/selftest" --count | sed -n 's/.*filters: //p')
passed=$(seq "$count" | xargs -n 1 -P "$JOBS" sh "$0" | grep -c passed || true)
echo "$passed passed, $((count - passed)) failed"
[ "$passed" = "$count" ]
