#!/bin/sh
# run.sh BUILD [SUITE]...: runs suites from tests/suites (all, by default), and counts the results.
set -u
ROOT=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)
BUILD=$(CDPATH='' cd -- "$1" && pwd)
export ROOT BUILD
names=''
shift
[ $# -gt 0 ] || set -- "$ROOT"/tests/suites/*.sh

# shellcheck source=tests/workers.sh
. "$ROOT/tests/workers.sh"

run_suite() {
    name=$(basename "$1" .sh)
    folder=$BUILD/tests/work/$name
    rm -rf "$folder" && mkdir -p "$folder"
    started=$(date +%s)
    (cd "$folder" && sh "$1" </dev/null) >"$folder.log" 2>&1 ||
        echo "FAIL the suite $name ended early" >>"$folder.log"
    grep -Eq '^(ok|skip) ' "$folder.log" || echo "FAIL the suite $name checked nothing" >>"$folder.log"
    printf '%-14s %5d checks in %3d s\n' "$name" "$(grep -c '^ok ' "$folder.log")" $(($(date +%s) - started))
    grep -v '^ok ' "$folder.log" | head -40
}

# A suite with the comment "Needs both cores" runs first, and by itself.
for suite; do
    shift
    [ -f "$suite" ] || suite=$ROOT/tests/suites/$suite.sh
    suite=$(CDPATH='' cd -- "$(dirname "$suite")" && pwd)/$(basename "$suite")
    names="$names $(basename "$suite" .sh)"
    rm -f "$BUILD/tests/work/${names##* }.log"
    if grep -qs '^# Needs both cores' "$suite"; then
        run_suite "$suite"
    else
        set -- "$@" "$suite"
    fi
done
two_at_a_time run_suite "$@"

log=$BUILD/tests/results.log
for name in $names; do
    cat "$BUILD/tests/work/$name.log" || echo "FAIL the suite $name did not run"
done >"$log"
passed=$(grep -c '^ok ' "$log")
failed=$(grep -c '^FAIL ' "$log")
skipped=$(grep -c '^skip ' "$log")
if [ "${CI:-}" = true ]; then
    failed=$((failed + skipped))
elif [ "$skipped" -gt 0 ]; then
    echo "$skipped skipped, as listed above"
fi
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
