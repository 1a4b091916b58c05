#!/bin/sh
# A timeline from --events, in which waiting can be seen.
. "$MDLAB_SHARE/plots/figures/lib.sh"

has_cores 2 || exit 0
undisturbed "$WORK/run.csv" on 2 spatial --method half-shell --droplet 16 --droplets 3 --steps 3 --rebuild-every 3 --events "$WORK/events.json"
awk -v busy="$(first_value "$WORK/run.csv" busy)" -f "$PLOTS/figures/events/events.awk" "$WORK/events.json" >events.csv
picture events events/events.gp "heading = 'Three steps of three droplets under the half shell (measured)'"
