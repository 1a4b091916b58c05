#!/bin/sh
# published_runs.sh [MACHINE]: prints published timings of GROMACS beside our predictions, as CSV in seconds a
# step. `textbook` gives each rank a link of its own. common/predict/README.md explains the comparison.
. "$MDLAB_SHARE/plots/figures/lib.sh"

# Counting millions of atoms is slow. So we keep only some, and slow the machine's bytes to match.
KEPT=100000

# slowed FACTOR: writes the machine to $WORK/machine, and sets `link` to the textbook's network with its link.
slowed() {
    [ -f "$WORK/$machine.csv" ] || alone fft3d --count-ranks 1 --network "$machine" --csv "$WORK/$machine.csv"
    echo "like = $machine" >"$WORK/machine"
    for key in message_bytes copy_bandwidth bandwidth; do
        value=$(pick "$WORK/$machine.csv" predicted.$key "1 / $1" %.9g)
        echo "$key = $value" >>"$WORK/machine"
    done
    link=$(pick "$WORK/$machine.csv" predicted.latency 1 %.4g),$value
}

# both_ways WHAT GRID MICROSECONDS FACTOR COLUMN PROGRAM [OPTION]...: a row.
both_ways() {
    what=$1 ranks=$(($(echo "$2" | tr x '*'))) measured=$3 on_grid=$2
    slowed "$4"
    shift 4
    set -- "$@" --grid "$on_grid" --count-ranks $ranks
    with_nodes=$(predict "$@" --network "$WORK/machine" --ranks-per-node $((ranks / nodes)))
    textbook=$(predict "$@" --network "$link")
    echo "$machine,$what,$ranks,${measured}e-6,$with_nodes,$textbook"
}

echo machine,what,ranks,measured,predicted,textbook
# The figures are from logs that the centres published: github.com/stackhpc/hpc-tests at f735aa2
# (output/csd3), and github.com/hpc-uk/archer-benchmarks at f644ea4 (apps/GROMACS). The columns are
# the machine, nodes, atoms, box and reach in nm, grid of ranks, mesh, grid of the mesh's ranks, and
# the microseconds that a step spent in the exchange of positions and in the FFTs' transposes.
while read -r machine nodes atoms box reach grid mesh mesh_grid halo transposes; do
    [ "$machine" = "${1:-$machine}" ] || continue
    [ -f "$WORK/$box.xyz" ] || even_atoms $KEPT "$box" >"$WORK/$box.xyz"
    # GROMACS has single precision: half the bytes for an atom, and for its real mesh a quarter. Only
    # the reach matters to a halo, and a short cutoff leaves few pairs to count.
    both_ways halo "$grid" "$halo" "($atoms / 2 / $KEPT)" time_positions \
        neutral --method eighth-shell --halo staged --input "$WORK/$box.xyz" --pair 1,1,0.04 --cutoff 0.1 --skin "$(awk "BEGIN { print $reach - 0.1 }")"
    both_ways transposes "$mesh_grid" "$transposes" 1 communicate \
        fft3d --method pencil --transposed --size "${mesh%x*}x$((${mesh##*x} / 4))"
done <<'END'
csd3     1   69866 9.1x9.6x8.1  1.241 8x1x5    80x80x72    8x2     84.5  229.1
csd3     2   69866 9.1x9.6x8.1  1.241 7x4x3    80x80x72    7x4     43.8  234.0
csd3     4   69866 9.1x9.6x8.1  1.241 7x8x3    80x80x72    7x8     36.7  177.5
csd3     8   69866 9.1x9.6x8.1  1.241 7x8x6    80x80x72    7x16    36.4  126.6
csd3    16   69866 9.1x9.6x8.1  1.241 8x12x7   80x80x72    8x28    36.6   99.1
csd3     1 1403180 18.2x32x24.1 1.23  1x8x5    160x280x208 1x16   609.0 3776.7
csd3     2 1403180 18.2x32x24.1 1.23  1x28x3   160x280x208 1x28   464.7 2864.2
csd3     4 1403180 18.2x32x24.1 1.23  4x14x3   160x280x208 4x14   226.2 1816.2
csd3     8 1403180 18.2x32x24.1 1.23  8x14x3   160x280x208 8x14   161.8 1155.5
csd3    16 1403180 18.2x32x24.1 1.284 8x14x6   160x256x192 8x28   157.7  778.1
csd3    32 1403180 18.2x32x24.1 1.234 16x14x6  160x280x200 16x28  120.1  696.5
csd3    56 1403180 18.2x32x24.1 1.23  14x14x12 160x280x208 14x56   54.9  500.0
csd3     1 2997924 43.6x45x15   1.223 20x2x1   384x384x128 16x1  1365.0 6851.0
csd3     2 2997924 43.6x45x15   1.223 28x3x1   384x384x128 28x1   837.0 5523.0
csd3     4 2997924 43.6x45x15   1.223 7x8x3    384x384x128 7x8    433.7 4219.3
csd3     8 2997924 43.6x45x15   1.223 7x16x3   384x384x128 7x16   240.5 3113.6
csd3    16 2997924 43.6x45x15   1.223 14x16x3  384x384x128 14x16  145.4 1805.1
csd3    32 2997924 43.6x45x15   1.321 14x32x3  336x384x120 14x32  131.9 1223.6
csd3    56 2997924 43.6x45x15   1.223 28x28x3  384x384x128 28x28   79.5 1103.6
archer2  1 1403180 18.2x32x24.1 1.331 4x8x3    160x280x208 4x8    313.1 1670.6
archer2  2 1403180 18.2x32x24.1 1.331 8x8x3    160x280x208 8x8    270.2 1357.4
archer2  4 1403180 18.2x32x24.1 1.331 8x16x3   160x280x208 8x16   186.7  939.1
archer2  8 1403180 18.2x32x24.1 1.331 16x16x3  160x280x208 16x16  188.1  793.7
END
