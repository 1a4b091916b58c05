#!/bin/sh
# mdlab calibrate
set -eu
# shellcheck source=plots/lib.sh
. "$MDLAB_SHARE/plots/lib.sh"

usage() {
    cat <<'END'
Usage: mdlab calibrate [OPTION]...
Measure this machine's latency, bandwidth and time for a pair, for a predicted time.

Options:
  -n RANKS                how many ranks (2); the network is that from the first to the last
  --launcher COMMAND      start the runs with this, such as "srun --mpi=pmi2 --nodes=2"

Examples:
  mdlab calibrate
  mdlab-neutral --cells 20 --count-ranks 64 $(mdlab calibrate)
END
}

ranks=2
while [ $# -gt 0 ]; do
    case $1 in
    --help | -h) usage && exit ;;
    -n | --ranks) need_count "$@" && ranks=$2 && shift ;;
    --launcher) need_value "$@" && export MDLAB_LAUNCHER="$2" && shift ;;
    *) die 2 "calibrate: unknown option '$1'; --help lists the options" ;;
    esac
    shift
done
[ "$ranks" -gt 1 ] || die 2 "a network takes two ranks to measure"

make_scratch

# keep COMMAND...: adds the row of a run.
rows=0
keep() {
    rows=$((rows + 1))
    undisturbed "$WORK/$rows.csv" "$@"
    [ -f "$WORK/$rows.csv" ] || die 1 "the launcher '$(launcher)' ended, but left no result"
}

[ -x "$MDLAB_BIN/mdlab-spatial" ] || die 2 "the students' handout cannot calibrate, as that needs the finished methods"

# About 16,000 atoms for each rank, timed and then counted.
cells=$(awk -v ranks="$ranks" 'BEGIN { printf "%.0f", 16 * ranks ^ (1 / 3) }')
set -- spatial --method half-shell --cells "$cells" --rebuild-every 10
keep on "$ranks" ping
! grep -q ',measured,true,' "$WORK/1.csv" || die 1 "there are fewer cores than $ranks ranks, so times would mean nothing"
for _ in 1 2 3 4 5 6 7; do
    keep on "$ranks" "$@" --steps 60
done
shift
keep "$MDLAB_BIN/mdlab-spatial" "$@" --count-ranks "$ranks" --network 0,1e9 >/dev/null
csv_awk -v ranks="$ranks" -f "$PLOTS/calibrate.awk" "$WORK"/?.csv
