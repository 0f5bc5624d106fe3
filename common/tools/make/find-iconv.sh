#!/bin/sh
# Prints the flags with which a program that calls iconv links here.
# Usage: find-iconv.sh COMPILER [FLAG...]
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
printf '#include <iconv.h>\nint main() { return iconv_close(iconv_open("", "")); }\n' >"$work/try.cpp"
links() { "$@" "$work/try.cpp" -o "$work/try" 2>/dev/null; }

# GNU libiconv's header, as in a conda environment, renames the functions. Its library may be on no
# search path, so we first try to give them the names that the C library has.
old_names='-Dlibiconv_open=iconv_open -Dlibiconv=iconv -Dlibiconv_close=iconv_close'
if links "$@"; then exit; fi
# shellcheck disable=SC2086 # a list of flags
if links "$@" $old_names; then echo "$old_names"; else echo -liconv; fi
