#!/bin/sh
# libFuzzer on each parser in turn. The corpus grows from one run to the next.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

# fuzz FORMAT
fuzz() {
    mkdir -p "$BUILD/corpus/$1"
    "$BUILD/tests/fuzz_parsers" -max_total_time=$(((FUZZ_SECONDS + 1) / 2)) -max_len=4096 -timeout=10 \
        -dict="$ROOT/tests/slow/words.dict" -artifact_prefix="$BUILD/$1-" \
        "$BUILD/corpus/$1" "$ROOT/tests/slow/seeds/$1" 2>"$1.log" && return
    grep -E 'ERROR|Assertion|runtime error|SUMMARY|written to' "$1.log"
    return 1
}

for format in data xyz; do
    check "the $format parser survives" fuzz $format
    sed -n "s/^Done/$format:/p" $format.log
done
