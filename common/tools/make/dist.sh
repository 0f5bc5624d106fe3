#!/bin/sh
# make dist: archives the sources as they are on disk. It needs no git, so an archive can make another.
set -eu
name=kmp-$VERSION
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/$name"
cp -R README.md Makefile problems common tests testdata .ci .clang-format .clang-tidy .gitattributes .gitignore "$stage/$name/"
tar -C "$stage" -czf - "$name" >"$BUILD/$name.tar.gz"
echo "$BUILD/$name.tar.gz"
