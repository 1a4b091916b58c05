#!/bin/sh
# Predicted time, to 32,768 ranks: on a fat tree, on this machine, and on a network of the reader's choice.
# shellcheck source=plots/figures/lib.sh
. "$MDLAB_SHARE/plots/figures/lib.sh"
# shellcheck source=plots/compare/compare_times.sh
. "$PLOTS/compare_times.sh"

# sweep FOLDER OPTION...
sweep() {
    folder=$WORK/$1
    shift
    "$MDLAB_BIN/mdlab" compare "$@" --out "$folder" >/dev/null 2>"$WORK/said" || {
        tail -n 5 "$WORK/said" >&2 && exit 1
    }
}

# keep FOLDER FIGURE NAME
keep() {
    for format in csv svg png pdf; do
        cp "$WORK/$1/$2.$format" "$3.$format"
    done
}

# at FILE.csv METHOD RANKS [FORMAT]
at() {
    pick "$1" 'csv_field[4]' "get(\"method\") == \"$2\" && get(\"ranks\") == $3 && get(\"source\") == \"predicted\"" "${4:-%.3g}"
}

# peak METHOD: its greatest speed-up, and where.
peak() {
    grep "^$1,predicted," predicted-speed-up.csv | sort -t, -k4,4g | tail -n 1 | awk -F, '{ printf "%.0f on %d ranks", $4, $3 }'
}

progress 'every method on a fat tree'
alone neutral --cells 16 --steps 200 --write-data "$WORK/liquid.data"
melt='mdlab-neutral --cells 16 --steps 200 --write-data liquid.data &&'
runs='--ranks 0'
! can_simulate || runs='--ranks 16 --platform fat-tree'
# shellcheck disable=SC2086 # several options
sweep tree --input "$WORK/liquid.data" --order random --rebuild-every 10 --network fat-tree $runs
command="$melt mdlab compare --input liquid.data --order random --rebuild-every 10 --network fat-tree $runs"
for figure in strong-scaling speed-up efficiency phases weak-scaling fastest; do
    keep tree "$figure" "predicted-$figure"
done

describe predicted-speed-up 'Where each method stalls' "$command" "More ranks help until the messages cost more than
    the pairs that they save. The speed-up is at most $(peak replicated) for replicated data, $(peak cyclic) for cyclic,
    $(peak half-shell) for the half shell, and $(peak nt) for NT."
describe predicted-strong-scaling 'Strong scaling' "$command" "The same as time. The ring pays a latency for each
    of its P hops, so on 4,096 ranks its step takes $(at predicted-strong-scaling.csv ring 4096) ms, where replicated
    data, with the same bytes, takes $(at predicted-strong-scaling.csv replicated 4096) ms."
describe predicted-efficiency 'Efficiency' "$command" "This is the share of the machine that does useful work. On 256
    ranks it is $(at predicted-efficiency.csv nt 256 %.2f) for NT and $(at predicted-efficiency.csv replicated 256 %.2f) for replicated
    data. The full shell starts near a half, as it computes every pair twice."
describe predicted-phases 'Time by phase' "$command" "The pairs' time falls with the rank count under every method.
    The methods differ in where the positions and forces level off. Migration and control grow as log P, for their all-reduces."
describe predicted-weak-scaling 'Weak scaling' "$command" "The system grows with the machine. From 8 ranks to 32,768, NT's
    step goes from $(at predicted-weak-scaling.csv nt 8) ms to $(at predicted-weak-scaling.csv nt 32768) ms, and cyclic's from
    $(at predicted-weak-scaling.csv cyclic 8) ms to $(at predicted-weak-scaling.csv cyclic 32768) ms."
describe predicted-fastest 'Which is fastest, on how many ranks?' "$command" "Each square names the fastest method for a
    lattice of that size. The formula is good to about a fifth, so it also says how many others are within that of the winner."

progress 'water with PME'
for ranks in 1 2 4 8 16 32 64 128 256 512 1024; do
    alone neutral --water 16 --count-ranks $ranks --network ethernet --csv "$WORK/water.csv"
done
draw_phases . predicted-water "$WORK/water.csv" '12,288 atoms of water with PME, on ethernet (predicted)'
# share RANKS
share() {
    pick "$WORK/water.csv" '100 * (get("predicted.time_mesh") + get("predicted.time_fft") + get("predicted.time_transpose")) / get("predicted.step")' \
        "get(\"ranks\") == $1"
}
describe predicted-water 'At scale, the FFT limits the step' 'mdlab-neutral --water 16 --count-ranks 256 --network ethernet' \
    "The mesh and its FFT are $(share 1)% of a step on one rank, $(share 16)% on 16, and $(share 256)% on 256. The pairs
    can be shared out without end, but the whole mesh must cross the network several times in each step, however many ranks there are."

progress 'this machine'
if machine=$("$MDLAB_BIN/mdlab" calibrate 2>/dev/null); then runs='--ranks 1,2'; else machine='--network 1e-6,1e10' runs='--ranks 0'; fi
# shellcheck disable=SC2086 # several options
sweep here --input "$WORK/liquid.data" --order random --rebuild-every 10 --steps 100 $machine $runs --one-size
if [ "$runs" != '--ranks 0' ]; then
    keep here strong-scaling predicted-here
    describe predicted-here 'If this machine had more cores' \
        "$melt mdlab compare --input liquid.data --order random --rebuild-every 10 --steps 100 $runs --one-size \$(mdlab calibrate)" \
        "The lines use this machine's own latency, bandwidth and time for a pair ($machine), and the filled markers
        are real runs on it. Runs that other work disturbed are left out."
fi
draw_against_ranks . memory "$WORK/here/compare.csv" memory.max predicted.memory \
    "$(csv_awk -f "$PLOTS/heading.awk" "$WORK/here/compare.csv")" 'peak bytes held by a rank'
held() {
    pick memory.csv 'csv_field[4]' "get(\"method\") == \"$1\" && get(\"ranks\") == 1024"
}
describe memory 'Memory against rank count' 'mdlab-atom --method ring --cells 16 --count-ranks 1024 --network fat-tree --json' \
    "Replicated data keeps all atoms on every rank, so its memory levels off. The ring sends the same bytes without that
    copy. On 1,024 ranks they need $(held replicated) bytes and $(held ring) bytes. The lines are the counted atoms and pairs times
    their sizes. Real runs lie above them, as their arrays have room to grow and hold periodic images too."

sh "$PLOTS/figures/sliders.sh" "$WORK/here/compare.csv" >"$WORK/sliders.html"
mv "$WORK/sliders.html" .
