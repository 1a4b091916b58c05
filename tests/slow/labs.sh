#!/bin/sh
# The checker of every lab: on the solution, on the starter, and on the mistakes in mistakes.txt.
# shellcheck source=tests/lab_lib.sh
. "$ROOT/tests/lab_lib.sh"

# The first block of commands in a handout.
run_first_commands() (
    cd "$1" && PATH=$BIN:$PATH || exit
    awk '/^```$/ { exit } is_code && !/make check/; /^```sh/ { is_code = 1 }' README.md >commands
    grep -q 'lab' commands && sh -e commands
)

for lab in ${LABS:-$("$BIN/mdlab" lab list | cut -d' ' -f1)}; do
    "$BIN/mdlab" lab start "$lab" "$lab" >/dev/null
    check "$lab: the starter compiles and runs" run_first_commands "$lab"
    check "$lab: the starter scores nothing" says "$lab" 1 '^0 of [1-9]'
    solve "$lab" "$lab"
    check "$lab: the solution gets full marks" says "$lab" 0 '^\([1-9][0-9]*\) of \1 points' --seed "${LAB_SEED:-77}"

    grep "^$lab |" "$ROOT/tests/slow/mistakes.txt" >mistakes
    check "$lab: three mistakes are tried" test "$(wc -l <mistakes)" -ge 3
    while IFS='|' read -r _ name item diagnosis edit; do
        solve "$lab" "$lab"
        for file in "$BUILD/share/mdlab/labs/$lab"/starter/*; do
            sed "$edit" "$lab/${file##*/}" >edited && mv edited "$lab/${file##*/}"
        done
        diagnosis=${diagnosis# }
        check "$lab:$name" says "$lab" 1 "${diagnosis% }" --only $((item)) --time-limit 3
    done <mistakes
done
