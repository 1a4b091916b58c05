#!/bin/sh
# Time on simulated clusters, and two claims of the chapter put to the test.
. "$MDLAB_SHARE/plots/figures/lib.sh"

can_simulate || { progress 'left out: there is no SimGrid build' && exit; }
most=${REPORT_SIMULATE_TO:-64}
make_liquid 20

# simulate PLATFORM RANKS PROGRAM [OPTION]...
simulate() {
    machine=$1 count=$2 program=$3
    shift 3
    on "$count" --platform "$machine" "$program" --pair-time 3e-9 "$@"
}

# step PROGRAM [OPTION]...: a point of a curve.
step() {
    result 'get("method"), "simulated", get("ranks"), 1000 * get("time.loop"), ""' \
        simulate torus "$ranks" "$@" --input "$WORK/liquid.data" --steps 1 --rebuild-every 20
}

progress "the chapter's methods on 4 to $most nodes"
for ranks in 4 16 64 256 512; do
    [ $ranks -le "$most" ] || break
    step atom --method replicated --order random
    step force --method cyclic --order random
    # Where space is divided the order changes nothing but the set-up, which is slow to simulate.
    step neutral --method nt
    faster_route 4 step spatial --method half-shell
done >"$WORK/rows"
curves simulated-md milliseconds 'A liquid of 32,000 atoms on a 3-D torus, at 3 ns a pair' 'milliseconds in a step' <"$WORK/rows"

progress "the FFTs on 4 to $most nodes"
for ranks in 4 16 32 64 256 512; do
    [ $ranks -le "$most" ] || break
    for method in slab pencil; do
        result 'get("method"), "simulated", get("ranks"), 1000 * get("time.transform")' \
            simulate fat-tree $ranks fft3d --method $method --size 32x32x256 --transposed
    done
done >"$WORK/rows"
curves simulated-pencils milliseconds 'An FFT of 32 planes of 32 × 256 points on a fat tree' 'milliseconds, forward and back' <"$WORK/rows"

# The chapter supposes that the grid of ranks is the machine's own: 8 x 8 is one plane of the 3-D torus.
if [ "$most" -gt 64 ]; then flat=torus-2d side=16; else flat=torus side=8; fi

# on_matching_torus COLLECTIVES [SETTINGS]: a row of milliseconds, with next to no time for the pairs.
on_matching_torus() (
    export MDLAB_SIMGRID="${MDLAB_SIMGRID:-} ${2:-}"
    printf '%s' "$1"
    for method in block cyclic; do
        simulate "$flat" $((side * side)) force --method $method --input "$WORK/liquid.data" --steps 1 --rebuild-every 20 --order random \
            --pair-time 1e-15 --csv "$WORK/mesh.csv"
        milliseconds=$(pick "$WORK/mesh.csv" time.loop 1000 %.3g)
        printf ',%s' "$milliseconds"
    done
    echo
)

progress 'block and cyclic on a torus'
echo collectives,block,cyclic >simulated-mesh.csv
on_matching_torus 'from neighbour to neighbour' '--cfg=smpi/allgatherv:ring --cfg=smpi/reduce_scatter:ompi_ring' >>simulated-mesh.csv
on_matching_torus 'in log P rounds' >>simulated-mesh.csv
picture simulated-mesh simulated/simulated_mesh.gp "side = $side"

progress 'a droplet on 27 nodes'
for mode in none pairs resize both; do
    simulate fat-tree 27 spatial --method subbox --droplet 18 --steps 70 --dt 0.002 --rebuild-every 10 --load pairs \
        --balance $mode --timeline "$WORK/timeline-$mode.csv"
done
csv_awk -f "$PLOTS/timelines.awk" "$WORK"/timeline-*.csv >simulated-balance.csv
picture simulated-balance simulated/timeline.gp "heading = 'A droplet on 27 nodes of a fat tree, at 3 ns a pair'"
