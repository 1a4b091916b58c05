#!/bin/sh
# Multigrid against the FFT, on the same Poisson problem.
. "$MDLAB_SHARE/plots/figures/lib.sh"

alone poisson --method multigrid --size 64 --count-ranks 512
awk 'BEGIN { print "mesh,bytes,messages,idle_ranks" } $1 == "on" { sub(/x.*/, "³", $2); print $2 "," $3 "," $6 "," $8 }' "$WORK/printed" >multigrid-levels.csv
picture multigrid-levels multigrid/multigrid_levels.gp

# Beyond 2,048 ranks some would have no pencil, and a mean over those would look like a saving.
for method in pencil multigrid; do
    for ranks in 8 64 512 2048; do
        alone poisson --method $method --size 64 --network csd3 --count-ranks $ranks --csv "$WORK/solves.csv"
    done
done

heading='A Poisson solve on 64³ points'
for what in bytes messages; do
    rows_of "$WORK/solves.csv" 'get("method"), "counted", get("ranks"), get("per_rank.'$what'")' |
        curves multigrid-$what per_rank.$what "$heading" "$what received by a rank"
done
rows_of "$WORK/solves.csv" 'get("method"), "predicted", get("ranks"), 1000 * get("predicted.step")' |
    curves multigrid-time milliseconds "$heading, on the cluster csd3" milliseconds
