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
  SYSTEM OPTION           passed to the programs: see mdlab-atom --help; --steps is 10 here

Examples:
  mdlab compare --cells 12 --ranks 4,16 --out results
  mdlab compare --input argon.data --cutoff 3 --newton off
END
}

rank_list=4,16 count_to=32768 out=mdlab-compare
passed='' steps=10 newton='' halo='' split='' audit=''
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
    --audit) audit=$1 ;;
    --halo) need_value "$@" && halo=$(quote "$1" "$2") && shift ;;
    --split) need_value "$@" && split=$(quote "$1" "$2") && shift ;;
    --method | --grid | --count-ranks | --json | --csv | --ledger | --forces | --write-data | --trajectory)
        die 2 "compare runs many methods and rank counts, so it cannot take $1; use mdlab run"
        ;;
    *)
        [ "$1" != --newton ] || newton=${2:-}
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

methods=
for entry in atom:replicated atom:ring force:block force:cyclic spatial:full-shell \
    spatial:half-shell neutral:nt neutral:midpoint neutral:eighth-shell; do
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
    *) own= ;;
    esac
    eval "set -- \"\$MDLAB_BIN\"/$program --method $method --steps $steps $passed $own $audit \"\$@\""
    exec </dev/null >/dev/null
    [ "$count" -eq 0 ] || exec_ranks "$count" "$@"
    exec "$@"
)

# count_from RANKS PROGRAM:METHOD CSV: on that many ranks, four times as many, and so on.
count_from() (
    audit='' count=$1
    while [ "$count" -le "$count_to" ]; do
        start "$2" 0 --count-ranks "$count" --csv "$3" || exit
        count=$((count * 4))
    done
)

out=$(absolute "$out")
work=$(mktemp -d "${TMPDIR:-/tmp}/mdlab-XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# shellcheck disable=SC2086 # a list of names
set -- $methods
say "one rank, for the reference forces"
start "$1" 0 --forces "$work/reference"
make_folder "$out"

total=$(($# * ($(echo "$ranks" | wc -l) + (count_to > 1)))) job=0
next_job() {
    job=$((job + 1))
    say "[$job/$total] $1"
    row=$work/$(printf %04d $job).csv
}

# The reference run has already given any warning, so the others speak only if they fail.
quietly() {
    errors=$("$@" 2>&1) && return
    status=$?
    say "$errors"
    exit $status
}

for count in $ranks; do
    for entry; do
        next_job "${entry#*:} on $count ranks"
        quietly start "$entry" "$count" --csv "$work/row" --forces "$work/forces"
        error=$(awk -f "$PLOTS/force_error.awk" "$work/reference" "$work/forces")
        sed "1s/\$/,force_error/; \$s/\$/,$error/" "$work/row" >"$row"
        rm "$work/row"
    done
done
for entry; do
    [ "$count_to" -gt 1 ] || break
    next_job "${entry#*:}, counted up to $count_to ranks"
    # Counting is not timed, so two can run at once.
    quietly count_from 2 "$entry" "${row%.csv}a.csv" &
    quietly count_from 4 "$entry" "${row%.csv}b.csv"
    wait $!
done

csv_awk -f "$PLOTS/csv_merge.awk" "$work"/*.csv >"$out/compare.csv"
csv_awk -f "$PLOTS/compare_table.awk" "$out/compare.csv"
printf '\nAll results: %s\n' "$out/compare.csv"

have gnuplot || die 1 "gnuplot is missing, so there is no plot; make demo installs it"
{
    echo "method,source,ranks,per_rank.bytes"
    csv_awk -v column=per_rank.bytes -v model=model.bytes -f "$PLOTS/series.awk" "$out/compare.csv" |
        sed 1d | sort -t, -k3,3n
} >"$out/bytes.csv"
[ "$(wc -l <"$out/bytes.csv")" -gt 1 ] || exit 0
names=$(echo "$methods" | sed 's/[a-z0-9]*://g')
sources=$(cut -d, -f2 "$out/bytes.csv" | sort -u | tr '\n' ' ')
echo '{ printf "%d atoms, cutoff %g + skin %g", get("atoms"), get("cutoff"), get("skin"); exit }' >"$work/title"
draw "$out" bytes against_ranks.gp "methods='$names'; sources='$sources';
    quantity='bytes received by a rank in a step';
    heading='Positions and forces: $(csv_awk -f "$work/title" "$out/compare.csv")'"
printf 'The plot:    %s (also .svg and .pdf)\n' "$out/bytes.png"
