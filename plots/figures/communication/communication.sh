#!/bin/sh
# What each decomposition sends.
. "$MDLAB_SHARE/plots/figures/lib.sh"

progress "six methods on 4 and 16 ranks, and counted beyond"
if [ -n "${REPORT_SYSTEM:-}" ]; then
    eval "set -- $REPORT_SYSTEM"
else
    make_liquid 16
    set -- --input "$WORK/liquid.data"
fi
sweep costs bytes --methods replicated,cyclic,half-shell,eighth-shell,midpoint,nt --steps 2 "$@" --ranks 4,16
keep costs bytes bytes
sweep four messages --plot "$WORK/costs/compare.csv" --methods chapter
keep four messages messages

progress 'traffic matrices'
echo 'method,from,to,kilobytes' >traffic.csv
for entry in atom:replicated atom:ring force:cyclic spatial:half-shell neutral:nt; do
    alone "${entry%:*}" --method "${entry#*:}" --random 50000 --count-ranks 64 --ledger "$WORK/ledger.csv"
    awk -F, -v method="${entry#*:}" '$1 == "positions" { print method "," $2 "," $3 "," $5 / 1000 }' "$WORK/ledger.csv" >>traffic.csv
done
picture traffic communication/traffic.gp

progress 'weak scaling'
sweep weak bytes --methods chapter --atoms-per-rank 500 --ranks 0 --count-to 256
keep weak bytes weak-scaling

progress 'imports against box size'
for entry in spatial:half-shell neutral:midpoint neutral:nt; do
    for side in 3 4 6 8 12 16 24; do
        alone "${entry%:*}" --method "${entry#*:}" --random 50000 --density 0.1 --cutoff 12 --skin 0 \
            --count-ranks $((side * side * side)) --grid ${side}x${side}x$side --csv "$WORK/imports.csv"
    done
done
tabulate "$WORK/imports.csv" method,side_over_cutoff,counted,model \
    'get("method"), (get("atoms") / get("density") / get("ranks")) ^ (1 / 3) / get("cutoff"), get("imported.mean"), get("model.imported")' >imports.csv
picture imports communication/imports.gp
