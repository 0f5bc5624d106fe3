#!/bin/sh
# Prints what the compiler needs to attach the check to SOURCE. If the comment that opens SOURCE has
# no line like "// Input: word_pairs", it prints nothing, and the program runs unchecked.
# Usage: attach.sh SOURCE CHECK_OBJECT
set -eu
shape=$(LC_ALL=C sed -n -e '/\/\//!q' -e 's|^[^ ]*// *Input: *\([A-Za-z0-9_]*\)[[:space:]]*$|\1|p' "$1" | head -n 1)
[ -n "$shape" ] || exit 0
if ! grep -q "void $shape(" common/io/shapes.hpp; then
    echo "error: $1 says \"Input: $shape\", but common/io/shapes.hpp has no such shape" >&2
    exit 1
fi
echo "-DKMP_SHAPE=$shape common/tools/check/attach.cpp $2"
