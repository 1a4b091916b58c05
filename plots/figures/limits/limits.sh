#!/bin/sh
# How good a method could be: the bound, memory for bytes, and the chapter's table.
. "$MDLAB_SHARE/plots/figures/lib.sh"

progress 'the bound'
sweep bound imports --methods half-shell,nt --random 32768 --ranks 0
keep bound imports bound

progress 'teams'
make_liquid 16
for copies in 1 2 4 8 16; do
    alone force --method teams --copies $copies --input "$WORK/liquid.data" --count-ranks 256 --network csd3 --csv "$WORK/teams.csv"
done
tabulate "$WORK/teams.csv" copies,kilobytes,messages,memory_kilobytes,milliseconds \
    '2 ^ row++, get("per_rank.step_bytes") / 1000, get("per_rank.messages"), get("predicted.memory") / 1000, 1000 * get("predicted.step")' >teams.csv
price=$(pick "$WORK/teams.csv" predicted.pair_time 1e9 %.3g)
picture teams limits/teams.gp "price = '$price'"

progress "the chapter's table"
for entry in atom:replicated atom:ring force:block force:cyclic force:teams spatial:half-shell neutral:eighth-shell neutral:midpoint neutral:nt; do
    alone "${entry%:*}" --method "${entry#*:}" --random 50000 --count-ranks 256,4096 --network csd3 --csv "$WORK/table.csv"
done
csv_awk -f "$PLOTS/figures/limits/exponents.awk" "$WORK/table.csv" >exponents.csv
picture exponents limits/exponents.gp

progress 'isoefficiency'
sweep sizes efficiency --methods chapter --vary random=2000,16000,128000 --ranks 0 --count-to 1024 --network csd3
csv_awk -f "$PLOTS/figures/limits/isoefficiency.awk" "$WORK/sizes/efficiency.csv" |
    X_NAME=atoms curves isoefficiency ranks "Isoefficiency on csd3, at $price ns a pair" 'the most ranks that are half efficient'
