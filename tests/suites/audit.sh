#!/bin/sh
# The audit passes on the real methods, in motion and on many ranks, and fails on broken ones.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

liquid='--cells 4 --steps 200 --temperature 3 --dt 0.004'
flat='--dim 2 --cells 12 --density 0.7 --steps 60'
on 1 atom --neighbors all-pairs --csv serial.csv --cells 4 --steps 200 --temperature 3 --dt 0.004 >/dev/null
on 1 atom --neighbors all-pairs --csv serial.csv --dim 2 --cells 12 --density 0.7 --steps 60 >/dev/null
for entry in $FORMS; do
    echo "$(form "$entry") --audit $liquid | rebuilds>20 audits>20" \
        "energy.potential~$(value serial.csv energy.potential 1):1e-8"
    echo "$(form "$entry") --audit $flat --order random |" \
        "energy.potential~$(value serial.csv energy.potential 2):1e-9"
done | batch 6

for search in all-pairs cell verlet; do
    for entry in $METHODS; do
        echo "$(form "$entry") --audit $flat --neighbors $search |" \
            "energy.potential~$(value serial.csv energy.potential 2):1e-9"
    done
done | batch 2

# Boxes much smaller than the cutoff.
for entry in $FORMS; do
    echo "$(form "$entry") --audit --cells 4 --steps 3 --rebuild-every 3 | audits=3"
done | batch "$(is_large && echo 27 || echo 12)"
if is_large; then
    for entry in $METHODS; do
        echo "$(form "$entry") --audit --random 300 --density 0.8 | audits=1"
    done | batch 64
fi

catches() {
    check "the audit catches $1" ends_with 1 "$2" on 8 "$BUILD/tests/broken" --method "$1" --cells 5 --steps 0 --audit
}
catches no-corners 'missing pairs: [1-9]'
check "a missing pair is named" grep -q 'pair ([0-9]*, [0-9]*) is missing.*ranks [0-7] and [0-7]' ends.err
catches both-sides 'repeated pairs: [1-9]'
check "a repeated pair is named" grep -q 'pair ([0-9]*, [0-9]*) is computed on ranks [0-7] and [0-7]' ends.err
catches spoiled 'on rank 1 has the force'
catches loses 'has no owner'
catches copies 'atom 1 is owned by ranks'
check "the audit catches a stale list" ends_with 1 'lists may be stale' \
    on 2 neutral --cells 4 --steps 50 --rebuild-every 100 --skin 0.05 --audit
check "a lost atom ends a run without the audit" ends_with 1 'migration has lost' \
    on 2 "$BUILD/tests/broken" --method loses --cells 4
