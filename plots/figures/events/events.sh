#!/bin/sh
# Simulated timelines from --events, in which work hides a wait.
. "$MDLAB_SHARE/plots/figures/lib.sh"

can_simulate || exit 0

# bars EVENTS.json: the rows of a timeline.
bars() {
    awk -v busy=false -f "$PLOTS/figures/events/events.awk" "$1"
}

# The half shell is drawn above the overlapped method, whose ranks become rows 3 and 4.
for cells in 24 7; do
    for method in half-shell overlapped; do
        on 2 --platform ethernet spatial --method $method --cells $cells --steps 2 --rebuild-every 10 --pair-time 3e-9 --events "$WORK/$method.json"
    done
    bars "$WORK/half-shell.json" >hidden-$cells.csv
    bars "$WORK/overlapped.json" | awk -F, -v OFS=, 'NR > 1 { $2 += 3; if ($1 == "message") $5 += 3; print }' >>hidden-$cells.csv
    picture hidden-$cells events/events.gp "heading = '$((4 * cells * cells * cells)) atoms on Ethernet, at 3 ns a pair (simulated)';
        rows = '\"half-shell 0\" 0, \"1\" 1, \"overlapped 0\" 3, \"1\" 4'"
done

# Only the run's last milliseconds are kept, when the boxes have settled.
for overlap in off on; do
    on 6 --platform fat-tree spatial --method half-shell --water 14 --grid 6x1x1 --cutoff 8 --accuracy 1e-4 --fft slab --fft-ranks 2 \
        --balance resize --balance-every 4 --rebuild-every 4 --steps 31 --pair-time 3e-9 --overlap $overlap --events "$WORK/events.json"
    bars "$WORK/events.json" | grep -v '^message' >"$WORK/bars.csv"
    awk -F, 'NR == FNR { if (FNR > 1 && $4 > end) end = $4; next } FNR == 1 || $4 > end - 6' "$WORK/bars.csv" "$WORK/bars.csv" >overlap-$overlap.csv
    picture overlap-$overlap events/events.gp "heading = 'Water, with the FFT on two of six ranks, --overlap $overlap and 3 ns a pair (simulated)'; last = 6"
done
