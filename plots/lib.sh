# shellcheck shell=sh
# What the scripts that measure and draw share.
. "$MDLAB_SHARE/tool/command.sh"
. "$PLOTS/out.sh"

# A figure of this size leaves a slide of 1280 x 720 room for a title and a sentence.
# shellcheck disable=SC2034 # for the scripts that load this one
LECTURE_SIZE='width = 1280; height = 540'

# md_methods: every decomposition, as PROGRAM:METHOD.
md_methods() {
    for md_program in atom force spatial neutral; do
        exec_alone "$MDLAB_BIN/mdlab-$md_program" --list-methods </dev/null | sed "s/ .*//; s/^/$md_program:/"
    done
}

# escape <TEXT: as HTML.
escape() {
    sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g; s/"/\&quot;/g'
}

can_simulate() {
    [ -d "$MDLAB_BIN/../libexec/mdlab/simulated" ] && have smpirun
}

# csv_awk [-v NAME=VALUE]... -f SCRIPT FILE...: awk, with csv.awk's functions.
csv_awk() {
    awk -f "$PLOTS/csv.awk" "$@"
}

# all_values FILE.csv COLUMN [WANTED]: each once, on a line.
all_values() {
    csv_awk -v column="$2" -v wanted="${3:-}" -f "$PLOTS/values.awk" "$1"
}

# first_value FILE.csv COLUMN [WANTED]: in the first row that has one.
first_value() {
    all_values "$@" | sed -n 1p
}

# items_of RESULTS.csv: atoms, or an FFT's points.
items_of() {
    [ -z "$(first_value "$1" atoms)" ] && echo points || echo atoms
}

# is_busy FILE.csv: whether other work disturbed the times of any row.
is_busy() {
    [ -f "$1" ] && [ -n "$(all_values "$1" busy true)" ]
}

# undisturbed ROW.csv COMMAND...: adds --csv ROW.csv to the command, and runs it until the machine
# leaves it alone. After three tries the row stays, and says that it is busy.
undisturbed() {
    tried_row=$1
    shift
    for _ in 1 2 3; do
        rm -f "$tried_row"
        "$@" --csv "$tried_row" || return
        is_busy "$tried_row" || break
    done
}

# need_gnuplot: for a command that is of no use without pictures. Only a trial tells whether gnuplot is fit.
need_gnuplot() (
    have gnuplot || die 1 "the plots need gnuplot; make demo installs it"
    make_scratch && : >"$WORK/trial.csv" || exit
    draw "$WORK" trial trial.gp 'width = 400; height = 300' 2>/dev/null ||
        die 1 "$(gnuplot --version) cannot draw a trial figure; the plots need gnuplot 5.2 or later, built with cairo"
)

# run_gnuplot NAME ARGUMENT...: the one way to run gnuplot, here to make NAME.svg, .png and .pdf in the
# current folder. gnuplot does not report a failed write, so see that each file has its last words.
run_gnuplot() (
    name=$1
    shift
    GNUPLOT_LIB=$PLOTS LC_ALL=C.UTF-8 gnuplot -d "$@" </dev/null || die 1 "gnuplot could not draw $name"
    for ending in 'svg </svg>' 'png IEND' 'pdf %%EOF'; do
        tail -c 32 "./$name.${ending% *}" | tr -d '\000' | grep -qF "${ending#* }" ||
            die 1 "gnuplot could not write all of $name.${ending% *}; is the disk full?"
    done
)

# draw FOLDER NAME SCRIPT [SETTINGS]: draws NAME.csv with style.gp and a script of ours. gnuplot works
# inside the folder, so that no path of the user's becomes part of its commands. It is a scratch folder, for publish_out.
draw() (
    cd -- "$(absolute "$1")" || exit
    name=$2 script=$3 settings=$(printf '%s' "${4:-}" | tr '\n' ' ')
    ! is_busy "./$name.csv" || settings="disturbed = 1; $settings"
    set --
    for format in svg png pdf; do
        set -- "$@" -e "name = '$name'; format = '$format'; $settings" "$PLOTS/style.gp" "$PLOTS/$script" -e 'unset multiplot; unset output; reset session'
    done
    run_gnuplot "$name" "$@"
)

# curves_script NAME TITLE Y_LABEL [linear|ideal] <CSV: prints the gnuplot script of a figure of curves.
curves_script() {
    FIGURE=$1 HEADING=${PLOT_TITLE:-$2} QUANTITY=$3 KIND=${4:-} STYLE=${PLOT_STYLE:-} csv_awk -v style="$PLOTS/style.gp" -f "$PLOTS/style.awk" \
        -f "$PLOTS/curves/curves.awk" -f "$PLOTS/curves/curves_axes.awk" -f "$PLOTS/curves/curves_labels.awk" -f "$PLOTS/curves/curves_script.awk"
}

# draw_series FOLDER NAME COLUMN TITLE Y_LABEL [linear|ideal] <ROWS: a curve for each method, from the rows
# that curves.awk describes. x is $X_NAME, or ranks. The script stays, as NAME.gp.
draw_series() (
    rows=$(cat)
    [ -n "$rows" ] || exit 0 # one rank sends nothing
    cd -- "$1" || exit
    rows=$(printf '%s\n' "$rows" | csv_awk -v csv_header="method,source,${X_NAME:-ranks},$3,case,route,plateau" -f "$PLOTS/curves/curves_sort.awk")
    printf '%s\n' "$rows" | cut -d, -f "1-$(printf '%s\n' "$rows" | sed 1d | cut -d, -f5 | grep -q . && echo 5 || echo 4)" >"$2.csv"
    printf '%s\n' "$rows" | curves_script "$2" "$4" "$5" "${6:-}" >"$2.gp"
    run_gnuplot "$2" "./$2.gp"
)
