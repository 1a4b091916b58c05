# shellcheck shell=sh
# What the scripts that measure and draw share.
# shellcheck source=common/tool/command.sh
. "$MDLAB_SHARE/plots/command.sh"

# md_methods: every decomposition, as PROGRAM:METHOD.
md_methods() {
    for md_program in atom force spatial neutral; do
        exec_alone "$MDLAB_BIN/mdlab-$md_program" --list-methods </dev/null | sed "s/ .*//; s/^/$md_program:/"
    done
}

can_simulate() {
    [ -d "$MDLAB_BIN/../libexec/mdlab/simulated" ] && have smpirun
}

# on RANKS PROGRAM [OPTION]...: a real run, without its table.
on() {
    "$MDLAB_BIN/mdlab" run -n "$@" </dev/null >/dev/null
}

# csv_awk [-v NAME=VALUE]... -f SCRIPT FILE...: awk, with csv.awk's functions.
csv_awk() {
    awk -f "$PLOTS/csv.awk" "$@"
}

# is_busy FILE.csv: whether other work disturbed the times of any row.
is_busy() {
    [ -f "$1" ] && csv_awk -f "$PLOTS/busy.awk" "$1"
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

# draw FOLDER NAME SCRIPT [SETTINGS]: makes NAME.svg, .png and .pdf from NAME.csv. gnuplot works
# inside the folder, so that no path of the user's becomes part of its commands.
draw() (
    cd -- "$1" || exit
    settings=$(printf '%s' "${4:-}" | tr '\n' ' ')
    ! is_busy "$2.csv" || settings="disturbed = 1; $settings"
    for format in svg png pdf; do
        GNUPLOT_LIB=$PLOTS LC_ALL=C.UTF-8 gnuplot -d -e "name='$2'; format='$format'; $settings" \
            "$PLOTS/style.gp" "$PLOTS/$3" </dev/null || die 1 "gnuplot could not draw $2.$format"
    done
)

# draw_series FOLDER NAME COLUMN TITLE Y_LABEL [SETTINGS] <ROWS: a curve for each method, from rows of
# method, source, ranks and a value.
draw_series() (
    rows=$(cat)
    [ -n "$rows" ] || exit 0 # one rank sends nothing
    { echo "method,source,ranks,$3" && echo "$rows" | sort -t, -k3,3n; } >"$1/$2.csv"
    # distinct COLUMN [SOURCES]: the names in it, among the rows from those sources.
    distinct() {
        echo "$rows" | awk -F, -v k="$1" -v sources="${2:-.}" '$2 ~ sources && !seen[$k]++ { printf "%s ", $k }'
    }
    draw "$1" "$2" against_ranks.gp "methods='$(distinct 1)'; modelled='$(distinct 1 'model|predicted')'; counted='$(distinct 1 counted)';
        ran='$(distinct 1 'measured|simulated')'; sources='$(distinct 2)'; heading='$4'; quantity='$5'; ${6:-}"
)

# draw_against_ranks FOLDER NAME RESULTS COLUMN MODEL_COLUMN TITLE Y_LABEL
draw_against_ranks() {
    csv_awk -v column="$4" -v model="$5" -f "$PLOTS/series.awk" "$3" | draw_series "$1" "$2" "$4" "$6" "$7"
}
