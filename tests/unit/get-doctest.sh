#!/bin/sh
# Makes <doctest/doctest.h> available under FOLDER, without root: an installed header if it is
# new enough, else Debian's package, else upstream's file.
# DOCTEST_URL names another copy of that file.
# Usage: get-doctest.sh FOLDER COMPILER [FLAG...]
set -eu
folder=$1
shift
upstream=https://raw.githubusercontent.com/doctest/doctest/v2.4.9/doctest/doctest.h
checksum=041dced3b82ed2d6c920977fcba16e8b9e49daaa200c81ba0ccec529a4f1fd5d
mkdir -p "$folder/doctest"
rm -f "$folder/doctest/doctest.h"
install_header() { cp "$1" "$folder/doctest/part.$$" && mv "$folder/doctest/part.$$" "$folder/doctest/doctest.h"; }

# usable COMPILER [FLAG...]: the tests need what doctest gained up to 2.4.8.
usable() {
    printf '#include <doctest/doctest.h>\n#if DOCTEST_VERSION < 20408\n#error\n#endif\n' |
        "$@" -E -x c++ - >/dev/null 2>&1
}
if usable "$@"; then exit 0; fi
# On Apple Silicon the compiler does not search Homebrew's folder.
for prefix in "${HOMEBREW_PREFIX:-/opt/homebrew}" /home/linuxbrew/.linuxbrew; do
    if [ -f "$prefix/include/doctest/doctest.h" ] && usable "$@" -I "$prefix/include"; then
        install_header "$prefix/include/doctest/doctest.h"
        exit 0
    fi
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

from_apt() (
    cd "$work" && mkdir -p lists/partial cache/archives/partial &&
        set -- -qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" &&
        apt-get "$@" update && apt-get "$@" download doctest-dev &&
        dpkg -x doctest-dev*.deb package && cp package/usr/include/doctest/doctest.h .
)

from_address() {
    curl -fsSL --max-time 60 -o "$work/doctest.h" "$1" || case $1 in
        file://*) cp "${1#file://}" "$work/doctest.h" ;; # wget does not take these
        *) wget -q -T 60 -O "$work/doctest.h" "$1" ;;
    esac || return 1
    { sha256sum || shasum -a 256; } <"$work/doctest.h" | grep -q "^$checksum " && return 0
    echo "the download is not doctest 2.4.9: its SHA-256 differs"
    return 1
}

if { { [ -z "${DOCTEST_URL:-}" ] && from_apt && usable "$@" -I "$work/package/usr/include"; } ||
    from_address "${DOCTEST_URL:-$upstream}"; } >"$work/log" 2>&1; then
    install_header "$work/doctest.h"
else
    tail -n 3 "$work/log" >&2
    echo "error: cannot get doctest. Install it (apt install doctest-dev, or brew install doctest)," >&2
    echo "or save $upstream and set DOCTEST_URL=file:///its/path" >&2
    exit 1
fi
