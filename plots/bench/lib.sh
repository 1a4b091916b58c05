# shellcheck shell=sh
# What the benchmarks share. Each takes the build folder as its argument, and works in BUILD/bench.
set -eu
BUILD=$(CDPATH='' cd -- "$1" && pwd)
MDLAB_SHARE=$BUILD/share/mdlab
# shellcheck source=plots/lib.sh
. "$MDLAB_SHARE/plots/lib.sh"
mkdir -p "$BUILD/bench"
cd "$BUILD/bench"
ROUNDS=${ROUNDS:-3}

# peer RANKS PROGRAM...: under Open MPI, as Debian builds the peers.
peer() (
    MDLAB_LAUNCHER=mpiexec.openmpi exec_ranks "$@" </dev/null
)

# ours KEY RANKS PROGRAM [OPTION]...: prints one number from the results.
ours() {
    key=$1
    shift
    rm -f row.csv
    "$BUILD/bin/mdlab" run -n "$@" --csv row.csv >/dev/null </dev/null
    echo '{ print get(key) }' >get.awk
    csv_awk -v key="$key" -f get.awk row.csv
}

# Contestants take turns, and each keeps its best time in the file NAME.times.
best() {
    sort -g "$1.times" | head -1
}

# row LABEL NAME PEER: a line of the table, with the time in milliseconds and the ratio of speeds.
row() {
    awk -v label="$1" -v time="$(best "$2")" -v peer="$(best "$3")" \
        'BEGIN { printf "  %-34s %10.2f ms %7.2f x\n", label, 1000 * time, peer / time }'
}
