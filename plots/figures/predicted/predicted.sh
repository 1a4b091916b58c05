#!/bin/sh
# Predicted time, to 32,768 ranks, on a real cluster.
. "$MDLAB_SHARE/plots/figures/lib.sh"
# shellcheck source=plots/compare/compare_plots.sh
. "$PLOTS/compare/compare_plots.sh"

progress 'the published runs'
sh "$PLOTS/figures/predicted/published_runs.sh" csd3 >predicted-published.csv
picture predicted-published predicted/published.gp
sh "$PLOTS/figures/predicted/published_lammps.sh" >predicted-lammps.csv
picture predicted-lammps predicted/published_lammps.gp

progress 'six methods on csd3'
make_liquid 16
sweep cluster 'speed-up fastest' --methods replicated,ring,cyclic,half-shell,eighth-shell,nt --input "$WORK/liquid.data" --order random --rebuild-every 10 \
    --network csd3 --ranks 0 --sizes-to $LARGEST
keep cluster speed-up predicted-speed-up
keep cluster fastest predicted-fastest
sweep three phases --plot "$WORK/cluster/compare.csv" --methods replicated,half-shell,nt
keep three phases predicted-phases

progress 'halos'
sweep halos strong-scaling --methods half-shell,nt --vary halo=direct,staged --random 50000 --network csd3 --ranks 0
keep halos strong-scaling predicted-halos

progress 'water with PME'
alone neutral --water 16 --count-ranks 1,2,4,8,14,28,56,112,224,448,896 --network csd3 --csv "$WORK/water.csv"
draw_phases . predicted-water "$WORK/water.csv" '12,288 atoms of water with PME, predicted on csd3'
describe predicted-water
