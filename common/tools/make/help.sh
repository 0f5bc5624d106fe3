#!/bin/sh
# make help. Given the names of commands, it prints only the variables that their lines of help name.
set -eu
lines_of() { sed -n 's/^## //p' "$@"; }
maintainers=common/tools/make/maintainers.mk

if [ $# -gt 0 ]; then
    lines_of Makefile $maintainers | awk -v asked=" $* " '/^make / { wanted = index(asked, " " $2 " ") } wanted' |
        grep -oE '[A-Z_]+=' | tr -d =
    exit
fi
lines_of Makefile
printf '\nFor those who change the project:\n'
lines_of $maintainers
printf '\nAny of them takes BUILD=folder, to write there and not in build/.\nUse it if this folder is read-only.\n'
