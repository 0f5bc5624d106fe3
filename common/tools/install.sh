#!/bin/sh
# make install: the headers, a pkg-config file, and the given programs under a kmp- prefix.
set -eu
root=$DESTDIR$PREFIX
umask 022
mkdir -p "$root/bin" "$root/include/kmp" "$root/share/pkgconfig"
install -m 644 common/*.hpp "$root/include/kmp/"
for program; do install -m 755 "$program" "$root/bin/kmp-${program##*/}"; done
cat >"$root/share/pkgconfig/kmp.pc" <<END
includedir=$(printf '%s\n' "$PREFIX" | sed 's/[ "'\''\\]/\\&/g')/include

Name: kmp
Description: Knuth-Morris-Pratt matching, header-only
Version: $VERSION
Cflags: -I\${includedir}/kmp
END
echo "Installed into $root."
