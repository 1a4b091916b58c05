#!/bin/sh
# mdlab compare
set -eu
# shellcheck source=plots/lib.sh
. "$MDLAB_SHARE/plots/lib.sh"

usage() {
    cat <<'END'
Usage: mdlab compare [OPTION]... [SYSTEM OPTION]...
Run every method on one system, and tabulate and plot what each communicates.

Options:
  --ranks P,Q,...         the rank counts to run (4,16)
  --count-to P            count, without running, on 2, 4, 8 ... P ranks (32768; 0 for none)
  --out DIR               where the CSV and the plots go (mdlab-compare)
  --family md|fft1d|fft3d the methods to compare (md; or as --size N or --size AxBxC implies)
  SYSTEM OPTION           passed to the programs: see their --help; --steps is 10 here

Examples:
  mdlab compare --cells 12 --ranks 4,16 --out results
  mdlab compare --input argon.data --cutoff 3 --newton off
  mdlab compare --size 64x64x64 --transposed
END
}

rank_list=4,16 count_to=32768 out=mdlab-compare
passed='' steps=10 newton='' halo='' split='' audit='' family='' size='' blocks=''
while [ $# -gt 0 ]; do
    case $1 in
    --*=*)
        name=${1%%=*} value=${1#*=}
        shift
        set -- "$name" "$value" "$@"
        ;;
    esac
    case $1 in
    --help | -h) usage && exit ;;
    --ranks) need_value "$@" && rank_list=$2 && shift ;;
    --count-to) need_value "$@" && count_to=$2 && shift ;;
    --out) need_value "$@" && out=$2 && shift ;;
    --family) need_value "$@" && family=$2 && shift ;;
    --from-blocks) blocks=$1 ;;
    --audit) audit=$1 ;;
    --halo) need_value "$@" && halo=$(quote "$1" "$2") && shift ;;
    --split) need_value "$@" && split=$(quote "$1" "$2") && shift ;;
    --method | --grid | --count-ranks | --json | --csv | --ledger | --forces | --write-data | \
        --trajectory | --output)
        die 2 "compare runs many methods and rank counts, so it cannot take $1; use mdlab run"
        ;;
    *)
        [ "$1" != --newton ] || newton=${2:-}
        [ "$1" != --size ] || size=${2:-0}
        [ "$1" != --random ] || steps=0
        passed=$passed$(quote "$1")
        ;;
    esac
    shift
done

case $rank_list in
*[!0-9,]*) ranks=x ;;
*) ranks=$(echo "$rank_list" | tr , '\n' | sort -nu) ;;
esac
for count in ${ranks:-x}; do
    is_count "$count" || die 2 "--ranks takes counts such as 4,16, not '$rank_list'"
done
[ "$count_to" = 0 ] || is_count "$count_to" || die 2 "--count-to takes a number of ranks, not '$count_to'"

case ${family:-$size} in
'' | md)
    family=md result=--forces passed="--steps $steps$passed"
    everything='atom:replicated atom:ring force:block force:cyclic spatial:full-shell
        spatial:half-shell neutral:nt neutral:midpoint neutral:eighth-shell'
    ;;
fft3d | *x*x*)
    family=fft3d result=--output everything='fft3d:block fft3d:slab fft3d:pencil'
    [ -n "$size" ] || passed="--size 64$passed"
    ;;
fft1d | [0-9]*)
    family=fft1d result=--output everything='fft1d:transpose fft1d:exchange'
    [ -n "$size" ] || passed="--size 262144$passed"
    ;;
*) die 2 "--family takes md, fft1d or fft3d" ;;
esac

methods=
for entry in $everything; do
    # A method that cannot honour --newton is left out.
    if [ -z "$newton" ] || ! "$MDLAB_BIN/mdlab-${entry%:*}" --method "${entry#*:}" --newton "$newton" \
        --count-ranks 1 2>&1 | grep -q 'is not possible'; then
        methods="$methods $entry"
    fi
done

# start PROGRAM:METHOD RANKS [OPTION]...; with 0 ranks, there is no launcher.
start() (
    program=mdlab-${1%:*} method=${1#*:} count=$2
    shift 2
    case $method in
    replicated) own=$split ;;
    full-shell | half-shell) own=$halo ;;
    pencil) own=$blocks ;;
    *) own= ;;
    esac
    eval "set -- \"\$MDLAB_BIN\"/$program --method $method $passed $own $audit \"\$@\""
    exec </dev/null >/dev/null
    [ "$count" -eq 0 ] || exec_ranks "$count" "$@"
    exec "$@"
)

# count_from RANKS PROGRAM:METHOD CSV: on that many ranks, four times as many, and so on.
count_from() (
    audit='' count=$1
    while [ "$count" -le "$count_to" ]; do
        attempt start "$2" 0 --count-ranks "$count" --csv "$3"
        count=$((count * 4))
    done
)

out=$(absolute "$out")
work=$(mktemp -d "${TMPDIR:-/tmp}/mdlab-XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# shellcheck disable=SC2086 # a list of names
set -- $methods
say "one rank, for reference"
start "$1" 0 $result "$work/reference"
make_folder "$out"

total=$(($# * ($(echo "$ranks" | wc -l) + (count_to > 1)))) job=0
next_job() {
    job=$((job + 1))
    say "[$job/$total] $1"
    row=$work/$(printf %04d $job).csv
}

# The reference run has already given any warning, so the others speak only if they fail.
# A size or a rank count that a method cannot take is left out.
attempt() {
    errors=$("$@" 2>&1) && return
    status=$?
    case $errors in
    *"exchange needs"*) return 0 ;;
    esac
    say "$errors"
    exit $status
}

for count in $ranks; do
    for entry; do
        next_job "${entry#*:} on $count ranks"
        attempt start "$entry" "$count" --csv "$work/row" $result "$work/result"
        if [ -f "$work/row" ]; then
            error=$(awk -f "$PLOTS/force_error.awk" "$work/reference" "$work/result")
            sed "1s/\$/,${result#--}_error/; 1s/forces_error/force_error/; \$s/\$/,$error/" "$work/row" >"$row"
            rm "$work/row"
        else
            say "    left out: ${errors#*: }"
        fi
    done
done
for entry; do
    [ "$count_to" -gt 1 ] || break
    next_job "${entry#*:}, counted up to $count_to ranks"
    # Counting is not timed, so two can run at once.
    count_from 2 "$entry" "${row%.csv}a.csv" &
    count_from 4 "$entry" "${row%.csv}b.csv"
    wait $!
done

csv_awk -f "$PLOTS/csv_merge.awk" "$work"/*.csv >"$out/compare.csv"
csv_awk -f "$PLOTS/compare_table.awk" "$out/compare.csv"
printf '\nAll results: %s\n' "$out/compare.csv"

sh "$PLOTS/compare_plots.sh" "$out"
