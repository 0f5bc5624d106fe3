#!/bin/sh
# Installs the tools of package.json into build/node, unless they are there already.
set -eu
folder=${BUILD:-build}/node
cmp -s .ci/package.json "$folder/installed.json" && exit 0
mkdir -p "$folder"
cp .ci/package.json "$folder/"
npm install --prefix "$folder" --no-audit --no-fund --no-package-lock --ignore-scripts --loglevel=error
cp .ci/package.json "$folder/installed.json"
