#!/bin/sh
# mdlab calibrate
set -eu
. "$MDLAB_SHARE/plots/lib.sh"

usage() {
    cat <<'END'
Usage: mdlab calibrate [OPTION]...
Measure this machine's latency, bandwidth and time for a pair, for a predicted time.

Options:
  -n RANKS                how many ranks (2); the network is that from the first to the last
  --write FILE            measure within a node and between two, and write a machine file for --network;
                          -n should then fill two nodes, and is all this machine's cores unless you give it
  --launcher COMMAND      start the runs with this, such as "srun --mpi=pmi2 --nodes=2"
  --allow-busy            keep times that other work disturbed

Examples:
  mdlab calibrate
  mdlab-neutral --cells 20 --count-ranks 64 $(mdlab calibrate)
  mdlab calibrate -n 112 --launcher "srun --nodes=2" --write ours.machine
END
}

ranks='' file='' allows_busy='' was_busy=''
while [ $# -gt 0 ]; do
    case $1 in
    --help | -h) usage && exit ;;
    -n | --ranks) need_count "$@" && ranks=$2 && shift ;;
    --write) need_value "$@" && file=$(absolute "$2") && shift ;;
    --launcher) need_value "$@" && export MDLAB_LAUNCHER="$2" && shift ;;
    --allow-busy) allows_busy=yes ;;
    *) die 2 "calibrate: unknown option '$1'; --help lists the options" ;;
    esac
    shift
done
[ -z "$file" ] || ranks=${ranks:-${SLURM_NTASKS:-$(cores)}}
[ "${ranks:=2}" -gt 1 ] || die 2 "a network takes two ranks to measure"

# A cluster's other nodes cannot write to this one's /tmp.
if [ -n "$file" ]; then
    [ ! -e "$file" ] || [ -f "$file" ] || die 2 "--write takes a plain file, and $file is not one"
    [ -w "$(dirname "$file")" ] || die 2 "cannot write $file"
    [ ! -e "$file" ] || [ -w "$file" ] || die 2 "cannot write $file"
    TMPDIR=$(dirname "$file") make_scratch
else
    make_scratch
fi

[ -x "$MDLAB_BIN/mdlab-spatial" ] || die 2 "the students' handout cannot calibrate, as that needs the finished methods"

# time_runs COUNT RANKS PROGRAM [OPTION]...: adds a row for each. The best is used, so one must be undisturbed.
rows=10 # two digits, so that the files sort in the order of the runs
time_runs() {
    count=$1 is_calm=false
    shift
    for _ in $(seq "$count"); do
        rows=$((rows + 1))
        row=$WORK/$rows.csv
        undisturbed "$row" "$MDLAB_BIN/mdlab" run -n "$@" </dev/null >/dev/null
        [ -f "$row" ] || die 1 "the launcher '$(launcher)' ended, but left no result"
        ! grep -q ',measured,true,' "$row" || die 1 "there are fewer cores than $ranks ranks, so times would mean nothing"
        is_busy "$row" || is_calm=true
    done
    $is_calm || [ -n "$allows_busy" ] || die 1 "other work disturbed the times. Close other programs and try again, or say --allow-busy"
    $is_calm || was_busy=yes
}

# price COUNT RANKS NETWORK OPTION...: a system, counted on that network, and then timed.
price() {
    count=$1 working=$2 network=$3
    shift 3
    set -- --method half-shell --rebuild-every 10 --dt 0.002 "$@" # so short that no atom outruns the lists
    rows=$((rows + 1))
    "$MDLAB_BIN/mdlab-spatial" "$@" --count-ranks "$working" --network "$network" --csv "$WORK/$rows.csv" >/dev/null
    time_runs "$count" "$working" spatial "$@"
}

# cells_for CELLS: the side of a lattice that gives each rank about CELLS^3 cells.
cells_for() {
    awk -v cells="$1" -v ranks="$ranks" 'BEGIN { printf "%.0f", cells * ranks ^ (1 / 3) }'
}

time_runs 1 "$ranks" ping ${file:+--nodes}
if [ -z "$file" ]; then
    price 7 "$ranks" 0,1e9 --cells "$(cells_for 16)" --steps 60
    csv_awk -v ranks="$ranks" -v is_busy="$was_busy" -f "$TOOL/calibrate.awk" "$WORK"/??.csv
    exit
fi

# On this machine, each piece of work takes a nanosecond.
printf '%s = 1\n' ranks_per_node work_of_charged_pair work_of_finding work_of_term work_of_spline_point work_of_fft_stage >"$WORK/unit"
printf '%s = 1e-9\n' latency node_latency message_time pair_time >>"$WORK/unit"
printf '%s = 1e9\n' bandwidth copy_bandwidth >>"$WORK/unit"
price 3 1 "$WORK/unit" --cells 16 --steps 60
price 3 1 "$WORK/unit" --water 10 --steps 30
price 3 "$ranks" "$WORK/unit" --cells "$(cells_for 12)" --steps 60
csv_awk -v ranks="$ranks" -v is_busy="$was_busy" -f "$TOOL/calibrate_file.awk" "$WORK"/??.csv >"$WORK/machine"
mv -f "$WORK/machine" "$file"
cat "$file" >&2
printf '%s%s\n' --network "$(quote "$file")"
