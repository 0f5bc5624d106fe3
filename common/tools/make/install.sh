#!/bin/sh
# make install: the headers, a pkg-config file, and the given programs under a kmp- prefix.
set -eu
root=$DESTDIR$PREFIX
umask 022
# Another library may be called kmp too, and the user may have written it.
# require_ours PLACE FILE TEXT: if PLACE is taken, FILE must hold that TEXT.
require_ours() {
    if [ -n "$(ls -A "$1" 2>/dev/null)" ] && ! grep -qsF "$3" "$2"; then
        echo "error: $1 exists, and is not ours. Name another PREFIX" >&2
        exit 1
    fi
}
require_ours "$root/include/kmp" "$root/include/kmp/kmp.hpp" KMP_KMP_HPP
description='Description: Knuth-Morris-Pratt matching, header-only'
require_ours "$root/share/pkgconfig/kmp.pc" "$root/share/pkgconfig/kmp.pc" "$description"
for program; do
    installed=$root/bin/kmp-${program##*/}
    require_ours "$installed" "$installed" 'cannot write the output'
done
mkdir -p "$root/bin" "$root/share/pkgconfig"
for folder in . io fast; do
    mkdir -p "$root/include/kmp/$folder"
    install -m 644 "common/$folder"/*.hpp "$root/include/kmp/$folder/"
done
for program; do install -m 755 "$program" "$root/bin/kmp-${program##*/}"; done
cat >"$root/share/pkgconfig/kmp.pc" <<END
includedir=$(printf '%s\n' "$PREFIX" | sed 's/[ "'\''\\]/\\&/g')/include

Name: kmp
$description
Version: $VERSION
Cflags: -I\${includedir}/kmp
END
echo "Installed into $root."
