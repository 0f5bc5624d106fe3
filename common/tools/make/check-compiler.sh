#!/bin/sh
# Refuses a compiler that is too old for the tools, and prints the libraries that they must link.
# Usage: check-compiler.sh COMPILER [FLAG...]
set -eu
if ! macros=$(printf '#include <cstddef>\n#if !__has_include(<filesystem>)\n#error\n#endif\n' |
    "$@" -std=c++17 -E -dM -x c++ - 2>/dev/null); then
    echo "error: $1 is missing or too old; install g++ 8, clang++ 9 or a newer one, and name it with CXX=" >&2
    exit 1
fi
# GCC 8 keeps <filesystem> in a library of its own.
case $macros in *'_GLIBCXX_RELEASE 8'*) echo -lstdc++fs ;; esac
