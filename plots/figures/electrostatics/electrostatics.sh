#!/bin/sh
# Multiple time steps.
. "$MDLAB_SHARE/plots/figures/lib.sh"

water() {
    alone spatial --cutoff 7.5 --switch 6.5 --dt 0.5 --steps 1200 "$@"
}
water --water 5 --accuracy 1e-3 --thermostat 300 --write-data "$WORK/water.data"
echo every,femtoseconds,change >respa.csv
for every in 1 10 4; do
    water --input "$WORK/water.data" --accuracy 1e-4 --every 20 --mesh-every $every --energies "$WORK/energies.csv"
    rows_of "$WORK/energies.csv" "$every, get(\"time\"), get(\"total\") - (first = first ? first : get(\"total\"))" >>respa.csv
done
picture respa electrostatics/respa.gp
