#!/bin/sh
# mdlab show
set -eu
. "$MDLAB_SHARE/plots/lib.sh"
. "$PLOTS/compare/compare_options.sh"
. "$PLOTS/compare/compare_methods.sh"
. "$PLOTS/show/section.sh"

MOST_RANKS=16 MOST_ATOMS=1600 MOST_PAIRS=30000 MOST_FRAMES=50 MOST_POINTS=4096
ONLY_FLAT='show draws only 2-D systems, and this one is 3-D; try --dim 2 --cells 18'

usage() {
    cat <<END
Usage: mdlab show [-n RANKS] [OPTION]... [SYSTEM OPTION]... --out FILE.html
Run several methods on one small system, and draw them side by side on a page that opens offline.

Options:
  -n RANKS                how many ranks, up to $MOST_RANKS (9; 4 for FFTs)
  --methods A,B|chapter|all
                          which methods (chapter: one of each family)
  --with PROGRAM          also the methods of a program of your own; repeatable
  --size N|AxBxC          show the 1-D or the 3-D FFTs, of up to $MOST_POINTS points
  --steps N, --every K    the length of the run (100), and the steps between its frames
  --out FILE.html         the page
  SYSTEM OPTION           as in mdlab-atom --help, in 2-D; by default a liquid of 324 atoms

Examples:
  mdlab show -n 9 --cutoff 4 --out now.html
  mdlab show -n 8 --size 8x8x8 --out fft.html
END
}

read_show_options() {
    while [ $# -gt 0 ]; do
        case $1 in
        --help | -h) usage && exit ;;
        -n | -np | --ranks) need_count "$@" && OWN="$OWN --ranks $2" && shift ;;
        -n[0-9]*) need_count -n "${1#-n}" && OWN="$OWN --ranks ${1#-n}" ;;
        --every) need_count "$@" && OWN="$OWN $1 $2" && shift ;;
        --with) need_value "$@" && OWN=$OWN$(quote "$1" "$(absolute "$2")") && shift ;;
        --methods | --out) need_value "$@" && OWN=$OWN$(quote "$1" "$2") && shift ;;
        --method) die 2 "show takes --methods, with one name or several" ;;
        *)
            [ "$1" = --grid ] || ! is_among "$1" "$NOT_FOR_SWEEPS --owners --reverse" || die 2 "show makes only its page, so it cannot take $1; use mdlab run"
            PASSED=$PASSED$(quote "$1")
            ;;
        esac
        shift
    done
}

check_out() {
    case $out in
    *.html) [ -f "$out" ] || [ ! -e "$out" ] || die 2 "cannot write $out, which is not a plain file" ;;
    *) die 2 "show needs a name for its page that ends in .html, as in --out now.html" ;;
    esac
    [ -w "$(dirname -- "$out")" ] || die 2 "cannot write to the folder $(dirname -- "$out")"
    eval "set -- $(values --input) $(values --restart) $(values --with)"
    for file; do
        spare "$file" "$out"
    done
}

# at_most NUMBER LIMIT WHAT ADVICE: a word that is no number is left for the programs to refuse.
at_most() {
    awk -v number="$1" -v limit="$2" 'BEGIN { exit number + 0 > limit }' || die 2 "show draws at most $2 $3, not $1; try $4"
}

# try_alone OPTIONS MORE_OPTIONS: the first method on one rank. It adds its results to alone.csv.
try_alone() {
    (eval "exec_alone $(command_of "$(sed 1q "$WORK/methods")" "$(sift drop '--grid --copies --fft-ranks --steps' "$1")") $2" '--csv "$WORK/alone.csv"') \
        </dev/null >/dev/null 2>"$WORK/said" && return
    status=$?
    ! grep -q 'in 2-D all atoms' "$WORK/said" || die 2 "$ONLY_FLAT"
    cat "$WORK/said" >&2 && exit $status
}

# A crystal's rows would bias what the boxes hold, so one rank melts it first.
melt() {
    given --units --temperature || PASSED="--dt 0.01 $PASSED" # so that atoms get somewhere in 100 steps
    given --cells --atoms || PASSED="--cells 18 $PASSED"
    try_alone "--density 0.7 $PASSED" "--steps 400$(quote --write-data "$WORK/liquid.data")"
    PASSED="$(quote --input "$WORK/liquid.data") $(sift drop '--cells --atoms --density --temperature' "$PASSED")"
}

prepare_atoms() {
    ! given --water || die 2 "$ONLY_FLAT"
    [ "$(option --dim)" != 3 ] || die 2 "$ONLY_FLAT"
    for name in --cells --droplet --slab; do # now, since a huge system is slow even to make
        at_most "$(option $name)" 40 'cells along a side' "$name 16"
    done
    at_most "$(option --atoms)$(option --random)" $MOST_ATOMS atoms 400
    PASSED="--dim 2 --order random $PASSED"
    given --input --restart --random --droplet --slab || melt
    try_alone "$PASSED" '--steps 0'
    atoms=$(first_value "$WORK/alone.csv" atoms) cutoff=$(first_value "$WORK/alone.csv" cutoff) steps=$(option --steps)
    at_most "$atoms" $MOST_ATOMS atoms '--cells 18, or --droplet 16'
    at_most "$(first_value "$WORK/alone.csv" pairs)" $MOST_PAIRS pairs 'fewer atoms or a shorter cutoff, such as --cells 18 --cutoff 5'
    is_count "$steps" || steps=100
    every=$(option --every) suited=$(((steps + 19) / 20))
    at_most $((steps / ${every:-$suited})) $MOST_FRAMES frames "--every $suited"
    PASSED="$PASSED --every ${every:-$suited}" title="$atoms atoms with a cutoff of $cutoff"
}

prepare_points() {
    at_most "$(option --size | awk -F x '{ printf "%.0f", (NF == 3 ? $1 * $2 * $3 : $1) }')" $MOST_POINTS points '--size 64, or --size 8x8x8'
    try_alone "$PASSED" '--count-ranks 1'
    title="An FFT of $(option --size) points"
}

# film LABEL
film() {
    eval "exec \"\$MDLAB_BIN/mdlab\" run -n $ranks $(command_of "$(grep "^$1 " "$WORK/methods")" "$PASSED")" \
        '--film "$WORK/$1.film" </dev/null >/dev/null 2>"$WORK/$1.said"'
}

typed=$(quote mdlab show "$@")
read_show_options "$@"
case $(option --size) in
'') OWN="--family md --ranks 9 $OWN" ;;
*x*) OWN="--family fft3d --ranks 4 $OWN" ;;
*) OWN="--family fft1d --ranks 4 $OWN" ;;
esac
OWN="--methods chapter $OWN" out=$(option --out) ranks=$(option --ranks) status=0
check_out
at_most "$ranks" $MOST_RANKS ranks "-n $MOST_RANKS"
make_scratch
list_methods installed >"$WORK/known" # the students' handout has none of ours
choose_methods "$WORK/known" >"$WORK/chosen"
{ sed -n '/ own $/p' "$WORK/chosen" && sed '/ own $/d' "$WORK/chosen"; } >"$WORK/methods" # a user's are on the first screen
[ -s "$WORK/methods" ] || die 2 "there is no method to show; see --methods and --with"
if given --size; then prepare_points; else prepare_atoms; fi

labels=$(cut -d ' ' -f 1 "$WORK/methods")
# shellcheck disable=SC2086 # a list of names
side_by_side "$(cores)" film $labels || status=$?
cat "$WORK"/*.said | sed 's/^mdlab-[a-z0-9]*:/mdlab:/' | awk '!seen[$0]++' >&2
[ $status -eq 0 ] || exit $status
for label in $labels; do
    run_as_json "$label" "$ranks" "$WORK/$label.film"
done >"$WORK/runs"
{
    printf '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'
    printf '<title>mdlab show</title>\n<body class="show-alone">\n'
    show_section show "$(printf '%s\n' "$title, on $ranks ranks (measured)" | sed 's/ 1 ranks/ 1 rank/' | escape)" '' "<p class=\"key\"><code>$(printf '%s\n' "$typed" | escape)</code></p>" <"$WORK/runs"
} >"$WORK/page.html"
deliver_as "$out" "$WORK/page.html"
printf 'The page: %s\n' "$out"
