#!/bin/sh
# Builds FILE, unless it was built from inputs with the same contents. FILE.sums tells that.
# Usage: update.sh FILE 'INPUT...' COMMAND
# COMMAND writes "$new", which gets the name FILE only when it is whole. A compiler also writes
# "$new.d", and the headers in that list are inputs too.
# shellcheck disable=SC2046 # the lists have one name on each line
set -euf
file=$1 inputs=$2 command=$3
IFS='
'
sums_of() { echo "$inputs" && cksum -- "$@"; }
if [ -f "$file.sums" ] &&
    sums_of $(sed '1d; s/^[0-9]* [0-9]* //' "$file.sums") 2>&1 | cmp -s - "$file.sums"; then
    exit
fi

sh common/tools/make/build-folder.sh claim "$file" "$file.sums"
work=$(mktemp -d "$file.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
mkdir "$work/made"
new=$work/made/${file##*/}
: >"$work/started"
echo "$inputs" >"$work/inputs"
new=$new sh -c "$command"
if [ -f "$new.d" ]; then cat "$new.d" >>"$work/inputs" && rm "$new.d"; fi
mv -f "$new" "$file"
cp -R "$work/made/." "${file%/*}" # a Mac keeps the lines of a program in a folder beside it

# In the compiler's list, a space inside a name has a backslash before it.
one_on_each_line() { awk '{ gsub(/\\ /, "\t"); gsub(/ /, "\n"); gsub(/\t/, " ") } 1' "$1"; }
set -- "$file"
for input in $(one_on_each_line "$work/inputs" | sort -u); do
    if [ -f "$input" ]; then set -- "$@" "$input"; fi
done
sums_of "$@" >"$work/sums"
# If the user saved an input in the meantime, we do not know which contents were built.
if [ -z "$(find -H "$@" ! -path "$file" -cnewer "$work/started")" ]; then mv -f "$work/sums" "$file.sums"; fi
