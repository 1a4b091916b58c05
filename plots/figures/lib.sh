# shellcheck shell=sh
# What the groups of figures share. A group is a folder whose scripts `mdlab report` runs inside the output
# folder, with MDLAB_BIN and MDLAB_SHARE set. For each figure it makes NAME.csv from runs, draws it,
# and describes it. Figures of times on this machine are made by the group's timed.sh, which runs alone, and
# the others by GROUP.sh. The captions are in GROUP_captions.awk. Scratch files go in $WORK.
set -eu
. "$MDLAB_SHARE/plots/lib.sh"
make_scratch
GROUP=$(basename -- "${0%/*}")
export PLOT_STYLE=lecture
# shellcheck disable=SC2034 # the most ranks of the slowest counts, for the groups
LARGEST=$((${REPORT_SIMULATE_TO:-64} > 64 ? 32768 : 4096))

progress() {
    say "    $1"
}

# note_run WORD...: keeps a command as a reader would type it, after the one that made its input. What the
# report prints under a figure is therefore what ran.
note_run() (
    earlier='' before='' made=unnamed
    for word; do
        shift
        word=${word#"$WORK"/}
        case $before in
        --input | --plot) [ ! -f "$WORK/${word%%/*}.typed" ] || earlier="$(cat "$WORK/${word%%/*}.typed") && " ;;
        --write-data | --plots | --out) made=$word ;;
        esac
        [ "$word" = --csv ] || [ "$before" = --csv ] || set -- "$@" "$word"
        before=$word
    done
    typed=$(quote "$@")
    printf '%s\n' "$earlier${typed# }" | tee "$WORK/run.typed" >"$WORK/$made.typed"
)

# mdlab COMMAND [OPTION]...: what it prints goes to $WORK/printed.
mdlab() {
    note_run mdlab "$@"
    "$MDLAB_BIN/mdlab" "$@" </dev/null >"$WORK/printed"
}

# on RANKS PROGRAM [OPTION]...: a real run.
on() {
    mdlab run -n "$@"
}

# alone PROGRAM [OPTION]...: without a launcher, for one rank or for --count-ranks.
alone() (
    program=mdlab-$1
    shift
    note_run "$program" "$@"
    exec_alone "$MDLAB_BIN/$program" "$@" </dev/null >"$WORK/printed"
)

# result EXPRESSIONS COMMAND...: a run of `on` or `alone`, as a row of awk expressions. A row with a time
# on this machine must have get("busy"), which tells whether other work disturbed every try.
result() {
    expressions=$1
    shift
    undisturbed "$WORK/result.csv" "$@" && rows_of "$WORK/result.csv" "$expressions"
}

# faster_route COLUMN COMMAND...: of its rows with a direct and a staged halo, the one with less in that column.
faster_route() {
    column=$1
    shift
    for halo in direct staged; do
        row=$("$@" --halo $halo)
        echo "$row,faster $halo"
    done >"$WORK/routes"
    sort -s -t , -k "$column,${column}n" "$WORK/routes" | sed 1q
}

# predict KEY PROGRAM [OPTION]...: prints predicted.KEY of a count, to four digits.
predict() {
    column=$1
    shift
    rm -f "$WORK/result.csv"
    alone "$@" --csv "$WORK/result.csv" && pick "$WORK/result.csv" "predicted.$column" 1 %.4g
}

# has_cores RANKS: whether each would have its own. Only a run can tell what a container or a launcher allows.
has_cores() {
    "$MDLAB_BIN/mdlab" run -n "$1" atom --cells 4 --steps 0 --json </dev/null >"$WORK/printed" || exit
    grep -q '"oversubscribed": false' "$WORK/printed"
}

# sweep NAME 'FIGURE...' OPTION...: mdlab compare, into $WORK/NAME. It draws only those figures.
sweep() {
    export REPORT_FIGURES="$2"
    folder=$WORK/$1
    shift 2
    mdlab compare "$@" --style lecture --out "$folder" 2>"$WORK/said" || die 1 "$(tail -n 5 "$WORK/said")"
}

# keep SWEEP FIGURE NAME: takes one of its figures for the report, and describes it.
keep() {
    for format in csv svg png pdf; do
        cp "$WORK/$1/$2.$format" "$3.$format"
    done
    [ ! -f "$WORK/$1/$2.gp" ] || sed "s/^name = .*/name = '$3'/" "$WORK/$1/$2.gp" >"$3.gp"
    describe "$3" "$(cat "$WORK/$1.typed")   # draws $1/$2.png"
}

# picture NAME SCRIPT [SETTINGS]: draws NAME.csv with a gnuplot script under this folder, and describes it.
picture() {
    draw . "$1" "figures/$2" "$LECTURE_SIZE; ${3:-}"
    describe "$1"
}

# curves NAME COLUMN TITLE Y_LABEL [KIND] <ROWS: the same for the rows that draw_series takes.
curves() {
    draw_series . "$@"
    describe "$1"
}

# describe NAME [COMMAND]: writes NAME.txt, with the title, the command and the caption. Unless one command
# draws the figure, that of the group is given, and the latest run as an example.
describe() {
    typed="mdlab report --only $GROUP"
    [ ! -f "$WORK/run.typed" ] || typed=$(printf '%s   # one of its runs is:\n' "$typed" && cat "$WORK/run.typed")
    sh "$PLOTS/figures/caption.sh" "$GROUP" "$1" >"$WORK/caption"
    printf '%s\n%s\n%s\n' "$(sed -n 1p "$WORK/caption")" "${2:-$typed}" "$(sed -n 2p "$WORK/caption")" >"$1.txt"
}

# melt PROGRAM OPTION...: into $WORK/liquid.data. The groups of a report share each liquid.
melt() {
    shared=${REPORT_LIQUIDS:-$WORK}/$(printf '%s' "$*" | tr -d ' -') melter=mdlab-$1
    shift
    note_run "$melter" "$@" --write-data liquid.data
    [ -f "$shared" ] || { (exec_alone "$MDLAB_BIN/$melter" "$@" --write-data "$shared.$$") </dev/null >/dev/null && mv "$shared.$$" "$shared"; }
    cp "$shared" "$WORK/liquid.data"
}

# make_liquid CELLS: a crystal's planes would bias a count.
make_liquid() {
    melt neutral --cells "$1" --steps 200
}

# even_atoms COUNT BOX: prints an XYZ file. Irrational strides fill a box as evenly as a liquid does, and make no planes.
even_atoms() {
    awk -v atoms="$1" -v box="$2" 'BEGIN {
        split(box, side, "x")
        printf "%d\nLattice=\"%s 0 0 0 %s 0 0 0 %s\"\n", atoms, side[1], side[2], side[3]
        for (i = 0; i < atoms; i++)
            print "X", i * 0.81917251339616 % 1 * side[1], i * 0.67104360670379 % 1 * side[2], i * 0.54970047790197 % 1 * side[3]
    }'
}

# rows_of FILE.csv EXPRESSIONS: a row of awk expressions for each result.
rows_of() {
    printf 'BEGIN { OFS = "," } { print (%s) }\n' "$2" >"$WORK/rows.awk"
    csv_awk -f "$WORK/rows.awk" "$1"
}

# tabulate FILE.csv HEADER EXPRESSIONS: the same, as a CSV.
tabulate() {
    echo "$2"
    rows_of "$1" "$3"
}

# pick FILE.csv COLUMN FACTOR FORMAT: so many times its number. It is an error if there is none, or if it is not finite.
pick() {
    rows_of "$1" "is_finite(get(\"$2\")) ? sprintf(\"$4\", get(\"$2\") * $3) : \"\"" | tail -n 1 | grep . || die 1 "$1 has no number in the column $2"
}

# fragment NAME: prints a part of the report that has a script, around the JSON on its input.
fragment() {
    printf '<section id="%s">\n' "$1"
    cat "$PLOTS/report/panels/$1.html"
    printf '<script type="application/json" id="%s-data">' "$1"
    cat
    printf '</script>\n<script type="module">\n'
    cat "$PLOTS/report/panels/$1.js"
    printf '</script>\n</section>\n'
}
