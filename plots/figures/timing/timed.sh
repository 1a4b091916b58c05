#!/bin/sh
# Times on this machine, never with more ranks than cores.
. "$MDLAB_SHARE/plots/figures/lib.sh"

progress 'the four neighbour searches'
echo search,atoms,milliseconds,distance_tests,bytes,busy >searches.csv
for cells in 5 7 10 13; do
    make_liquid $cells
    for search in all-pairs cell verlet cell-verlet; do
        result 'get("neighbors.search"), get("atoms"), 1000 * get("time.loop") / get("steps"), get("neighbors.distance_tests") / (get("steps") + 1), get("neighbors.bytes"), get("busy")' \
            alone spatial --method half-shell --input "$WORK/liquid.data" --neighbors $search --steps 20 >>searches.csv
    done
done
picture searches timing/searches.gp

progress 'time against skin'
make_liquid 10
echo skin,loop,pair,search,rebuilds,busy >skin.csv
for skin in 0.02 0.1 0.2 0.3 0.5 0.8 1.2 1.8; do
    result 'get("skin"), (ms = 1000 / get("steps")) * get("time.loop"), ms * get("time.pair"), ms * get("time.search"), get("rebuilds"), get("busy")' \
        alone spatial --method half-shell --input "$WORK/liquid.data" --skin $skin --steps 200 >>skin.csv
done
picture skin timing/skin.gp

# step PROGRAM METHOD [OPTION]...: the method, the ranks, and the milliseconds of a step and of its six phases.
step() {
    program=$1
    shift
    result 'get("method"), get("ranks"), (ms = 1000 / get("steps")) * get("time.loop"), ms * get("time.pair"), ms * get("time.search"),
        ms * get("time.integrate"), ms * get("time.positions"), ms * get("time.forces"), ms * (get("time.migration") + get("time.control")), get("busy")' \
        on "$most" "$program" --method "$@" --input "$WORK/liquid.data" --steps 100
}

make_liquid 16
for ranks in 1 2 4 8 16; do
    has_cores $ranks || break
    most=$ranks
    progress "the chapter's methods on $most of this machine's cores"
    step atom replicated
    step force cyclic
    if [ $most -eq 1 ]; then step spatial half-shell; else faster_route 3 step spatial half-shell; fi
    step neutral nt
done >"$WORK/steps"

awk -F , -v OFS=, 'BEGIN { print "method,ranks,speed_up,efficiency,route,busy" } $2 == 1 { serial[$1] = $3 }
    { print $1, $2, serial[$1] / $3, serial[$1] / $3 / $2, $11, $10 }' "$WORK/steps" >speed-up.csv
picture speed-up timing/speed_up.gp "most = $most"

awk -F , -v OFS=, -v most="$most" 'BEGIN { print "method,pair,search,integrate,positions,forces,migration_and_control,ranks,busy" }
    $2 == most { print $1, $4, $5, $6, $7, $8, $9, $2, $10 }' "$WORK/steps" >phases.csv
picture phases timing/phases.gp "most = $most"
