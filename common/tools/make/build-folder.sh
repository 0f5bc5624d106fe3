#!/bin/sh
# Keeps make from overwriting or removing a user's file in $BUILD. All of build/ is make's. Any other
# folder gets a list of what make wrote there, and nothing else in it is touched.
# Usage: build-folder.sh claim PATH...            before files under $BUILD are written
#        build-folder.sh fill FOLDER COMMAND...   for a command that writes many files into a folder
#        build-folder.sh clean
set -eu
BUILD=${BUILD:-build}
list=$BUILD/written-by-make.txt

refuse() { printf 'error: %s\n' "$1" >&2 && exit 1; }
is_listed() { grep -qsxF -e "$1" -- "$list"; }
name_of() { # make drops a ./ from the front of its targets
    name=${1#"$BUILD"} && name=${name#"${BUILD#./}"} && name=${name#/}
}

cannot_change() {
    refuse "you may not change $1. After sudo make, such files are root's: run sudo make clean once.
If the folder is read-only, name another one with BUILD="
}

claim() {
    place=$1
    while [ ! -e "$place" ]; do place=$(dirname -- "$place"); done
    [ -w "$place" ] || cannot_change "$place"
    if [ "$BUILD" = build ]; then return; fi
    mkdir -p -- "$BUILD"
    name_of "$1"
    if [ "$(printf %s "$name" | wc -l)" -gt 0 ]; then refuse "a file's name has a line end in it"; fi
    if is_listed "$name"; then return; fi
    if [ ! -e "$1" ] && [ ! -L "$1" ]; then
        printf '%s\n' "$name" >>"$list"
    else
        refuse "make did not write $1, and will not overwrite it. Name another folder with BUILD="
    fi
}

# What is new in the folder when the command has ended goes onto the list.
fill() {
    claim "$1"
    mkdir -p -- "$1"
    name_of "$1" && shift
    if [ "$BUILD" = build ]; then exec "$@"; fi
    contents() { (cd -- "$BUILD" && find "$name"); }
    before=$(contents)
    trap '{ printf "%s\n%s\n" "$before" "$before" && contents; } | LC_ALL=C sort | uniq -u >>"$list"' EXIT
    trap 'exit 130' INT TERM
    "$@"
}

# Files go one by one, and a folder goes only if that has emptied it.
clean() {
    if [ "$BUILD" = build ] || [ ! -e "$BUILD" ]; then
        rm -rf -- "$BUILD" 2>/dev/null || cannot_change "some files in $BUILD"
        return
    fi
    [ -f "$list" ] || refuse "nothing was removed, because make has no list of its own files in $BUILD"
    LC_ALL=C sort -r -u -- "$list" | while IFS= read -r name; do
        path=${BUILD:?}/${name:?}
        if [ -L "$path" ] || [ ! -d "$path" ]; then
            [ ! -d "${path%/*}" ] || rm -f -- "$path" 2>/dev/null || cannot_change "$path"
            path=${path%/*}
        fi
        while [ "$path" != "$BUILD" ] && rmdir -- "$path" 2>/dev/null; do path=${path%/*}; done
    done
    rm -f -- "$list" 2>/dev/null || cannot_change "$list"
    rmdir -- "$BUILD" 2>/dev/null || echo "Removed what make wrote. The other files in $BUILD were kept."
}

action=$1
shift
case $action in
clean) clean ;;
fill) fill "$@" ;;
claim)
    for path; do claim "$path"; done
    mkdir -p -- "$(dirname -- "$1")"
    ;;
esac
