#!/bin/sh
# make lint: formatters, linters and type checkers. It needs clang-format, clang-tidy, shellcheck,
# npm, flake8, mypy and a JDK. ANALYZER=0 leaves out clang's static analyzer, which takes most of
# the time. It also checks the selftests and the wrong solutions as make gathers them, and not one by one.
# shellcheck disable=SC2046,SC2086 # the project's own file names have no spaces
set -eu

# lint.sh FILE checks one C++ file.
if [ $# = 1 ]; then
    flags="-std=c++17 -Wall -Wextra -I common -isystem $BUILD/include" checks='' depth=''
    if [ "${ANALYZER:-1}" = 0 ]; then checks='-clang-analyzer-*'; fi
    case $1 in
    problems/*/drivers/*)
        flags="$flags -include common/tools/classes/prelude.hpp -include ${1%/drivers/*}/judges/${1##*/}"
        checks=$checks,-bugprone-suspicious-include # including the .cpp is what a judge does
        ;;
    common/tools/check/attach.cpp) flags="$flags -DKMP_SHAPE=one_word" ;;
    */gathered/*) flags="$flags -iquote . -iquote tests/selftest/$(basename "$1" .cpp)" ;;
    */wrong.cpp) flags="$flags -iquote tests/wrong" ;;
    *_test.cpp | tests/wrong/*)
        # The analyzer would follow each test through the same shared code, which other files have checked.
        depth='--extra-arg=-Xclang --extra-arg=-analyzer-config --extra-arg=-Xclang --extra-arg=mode=shallow'
        ;;
    esac
    $CXX $flags -Werror -fsyntax-only "$1"
    report=$(clang-tidy --quiet --config-file=.clang-tidy "--checks=$checks" $depth "$1" -- $flags 2>&1) || { echo "$report" && exit 1; }
    exit 0
fi

# The pastes are generated, and make portability compiles them with -Werror.
files() { find problems common tests .ci -name "$1" ! -path '*/submit/*' | sort; }

echo "clang-format, shellcheck"
clang-format --dry-run --Werror $(files '*.[ch]pp' && files '*.[ch]')
shellcheck .ci/run $(files '*.sh')

echo "flake8, mypy, javac, and the C driver"
drivers=tests/judge/languages
flake8 $(files '*.py')
mypy --strict --cache-dir "$BUILD/lint/mypy" $(files '*.py')
javac -Xlint:all -Werror -d "$BUILD/lint" $(files '*.java')
set -- -x c -std=gnu99 -Wall -Wextra '-DDRIVER_SOLUTION=<stddef.h>' '-DDRIVER_CALL=driver_read_string()' -DDRIVER_IGNORES_PRINTS
$CXX "$@" -Werror -fsyntax-only $drivers/c_and_cpp/driver.c
clang-tidy --quiet --checks='-clang-analyzer-security.insecureAPI.*' $drivers/c_and_cpp/driver.c -- "$@"

echo "Prettier, ESLint, tsc"
sh .ci/node-tools.sh
NODE_PATH=$(cd "$BUILD/node/node_modules" && pwd)
export NODE_PATH
"$NODE_PATH/.bin/prettier" --print-width 100 --log-level warn --check $(files '*js' && files '*.css')
"$NODE_PATH/.bin/eslint" --config .ci/eslint.config.cjs --max-warnings 0 $(files '*js')
"$NODE_PATH/.bin/tsc" --allowJs --checkJs --noEmit --strict --target es2022 common/tools/explorer/*.js

echo "-Wall -Wextra -Werror, clang-tidy"
sources() {
    if [ "${ANALYZER:-1}" != 0 ]; then files '*.cpp' && return; fi
    echo $GATHERED "$BUILD/wrong.cpp"
    files '*.cpp' | grep -v -e '^tests/selftest/.*_test.cpp' -e '^tests/wrong/[^/]*$'
}
sources | sh common/tools/make/waiting.sh "Checking each C++ file" xargs -n 1 -P "$JOBS" sh "$0"
