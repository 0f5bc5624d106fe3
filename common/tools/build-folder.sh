#!/bin/sh
# Keeps make from overwriting or removing a user's file in $BUILD. All of build/ is make's. Any other
# folder gets a list of what make wrote there, and nothing else in it is touched.
# Usage: build-folder.sh claim PATH...   before files or folders under $BUILD are written
#        build-folder.sh clean
set -eu
BUILD=${BUILD:-build}
list=$BUILD/.written-by-make

refuse() { printf 'error: %s\n' "$1" >&2 && exit 1; }
is_listed() { grep -qsxF -e "$1" -- "$list"; }

# An older release kept no list. Its files may be rebuilt, but they never get onto the list.
is_from_older_release() {
    [ -f "$BUILD/flags" ] && ! is_listed flags && grep -qsF .hpp: -- "$BUILD"/*/*.d
}

claim() {
    if [ "$BUILD" = build ]; then return; fi
    mkdir -p -- "$BUILD"
    # make drops a ./ from the front of its targets.
    name=${1#"$BUILD"} && name=${name#"${BUILD#./}"} && name=${name#/}
    if [ "$(printf %s "$name" | wc -l)" -gt 0 ]; then refuse "a file's name has a line end in it"; fi
    if is_listed "$name"; then return; fi
    if [ ! -e "$1" ] && [ ! -L "$1" ]; then
        printf '%s\n' "$name" >>"$list"
    elif ! is_from_older_release; then
        refuse "make did not write $1, and will not overwrite it. Name another folder with BUILD="
    fi
}

clean() {
    if [ "$BUILD" = build ] || [ ! -e "$BUILD" ]; then rm -rf -- "$BUILD" && return; fi
    [ -f "$list" ] || refuse "nothing was removed, because make has no list of its own files in $BUILD"
    while IFS= read -r name; do
        rm -rf -- "${BUILD:?}/${name:?}"
        while [ "$name" != "${name%/*}" ]; do
            name=${name%/*}
            rmdir -- "$BUILD/$name" 2>/dev/null || break
        done
    done <"$list"
    rm -- "$list"
    rmdir -- "$BUILD" 2>/dev/null || echo "Removed what make wrote. The other files in $BUILD were kept."
}

if [ "$1" = clean ]; then clean && exit; fi
shift
for path; do claim "$path"; done
mkdir -p -- "$(dirname -- "$1")"
