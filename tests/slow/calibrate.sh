#!/bin/sh
# mdlab calibrate --write: on one node, on two that MPICH imitates, and when it cannot measure.
# Needs both cores, as it times two ranks.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

calibrate() {
    ends_with "$1" "$2" "$BIN/mdlab" calibrate -n 2 --allow-busy --write "$3"
}
predict() {
    "$BIN/mdlab-neutral" --water 6 --cutoff 6 --count-ranks "$1" --network "$2"
}

check 'on one node, it says what it could not measure' calibrate 0 '^bandwidth .*not measured' 'one node'
check 'the file has that node' grep -q '^ranks_per_node *= 2 ' 'one node'
check 'its runs miss no pair' sh -c "'$BIN/mdlab' calibrate --allow-busy >options 2>said && ! grep missed said"
check 'a prediction beyond that node warns' ends_with 0 'only a guess' predict 4 'one node'
check 'and one within it does not' test -z "$(predict 2 'one node' 2>&1 >/dev/null)"

if "$BIN/mdlab" doctor | grep -qi mpich; then
    export MPIR_CVAR_NUM_CLIQUES=2
    check 'with a rank on each of two nodes, it cannot measure within one' calibrate 0 '^copy_bandwidth .*not measured' two
    check 'but it measures the link' test "$(grep -c -E '^(latency|bandwidth) [^#]*$' two)" -eq 2
    check 'so a prediction does not warn' test -z "$(predict 4 two 2>&1 >/dev/null)"
    on 5 ping --nodes --csv uneven.csv >/dev/null
    check 'nodes of 3 and 2 ranks give every number' holds "$(value uneven.csv ranks_per_node) == 3 &&
        $(value uneven.csv latency) > 0 && $(value uneven.csv node_latency) > 0"
fi

cp 'one node' before
check 'a launcher that fails is reported' ends_with 1 'left no result' "$BIN/mdlab" calibrate -n 2 --launcher true --write 'one node'
cat >busy <<'END'
for file; do :; done
printf 'program,busy\nmdlab-ping,true\n' >"$file"
END
check 'so are times that other work disturbed' ends_with 1 'say --allow-busy' "$BIN/mdlab" calibrate -n 2 --launcher 'sh busy' --write 'one node'
check 'and the old file stays' cmp before 'one node'
check 'a folder that is not there is refused' calibrate 2 'cannot write' nowhere/file
