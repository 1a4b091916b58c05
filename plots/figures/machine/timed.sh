#!/bin/sh
# Predicted time on this machine, beside real runs; and memory.
. "$MDLAB_SHARE/plots/figures/lib.sh"

make_liquid 12
if machine=$("$MDLAB_BIN/mdlab" calibrate 2>"$WORK/said"); then
    runs='--ranks 1,2'
else
    progress "predicted-here is left out: $(tail -n 1 "$WORK/said")"
    machine='--network 1e-6,1e10' runs='--ranks 0'
fi
# shellcheck disable=SC2086 # several options
sweep here strong-scaling --methods replicated,ring,cyclic,half-shell,nt --input "$WORK/liquid.data" --order random --rebuild-every 10 --steps 50 $machine $runs --count-to $LARGEST --one-size
[ "$runs" = '--ranks 0' ] || keep here strong-scaling predicted-here
csv_awk -v column=memory.max -v model=predicted.memory -f "$PLOTS/series.awk" "$WORK/here/compare.csv" |
    curves memory memory.max "$(csv_awk -f "$PLOTS/heading.awk" "$WORK/here/compare.csv")" 'peak bytes held by a rank'
