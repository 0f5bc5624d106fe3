#!/bin/sh
# Runs a command, and after two seconds says what the wait is for. On a terminal that line shows how
# far it has come, and is wiped at the end.
# Usage: waiting.sh MESSAGE COMMAND...
message=$1
shift
started=$(mktemp)
pause() { sleep "$1" >/dev/null 2>&1 3>&-; }

watch() {
    pause 2
    if [ ! -t 3 ]; then echo "$message ..." >&3 && return; fi
    seconds=2
    while kill -0 $$; do
        files=$(find "$BUILD" -type f -newer "$started" \( -name '*.o' -o -perm -u+x \) | wc -l)
        built=", $((files)) files built"
        printf '%s ... %d s%s\033[K\r' "$message" $seconds "${built#, 0 files built}" >&3
        pause 1
        seconds=$((seconds + 1))
    done
}

finish() {
    kill $! 2>/dev/null
    rm -f "$started"
    if [ -t 2 ]; then printf '\033[K' >&2; fi
}

watch 3>&2 >/dev/null 2>&1 &
trap finish EXIT
trap 'exit 130' INT TERM
"$@"
