# shellcheck shell=sh
# Stage 3 of mdlab compare: from a CSV of results, its own or stored ones, to the table and the files in OUT.

COUNTED_FIGURES='bytes bytes-by-phase messages partners imports'
PREDICTED_FIGURES='overview speed-up strong-scaling predicted-time efficiency phases weak-scaling fastest'
LONGEST_LINE=50000

# read_table FILE COLUMNS: prints it as plain CSV in UTF-8, however a spreadsheet saved it.
read_table() (
    { cat <"$1" >"$WORK/saved"; } 2>/dev/null || die 2 "cannot read $1"
    case $(od -An -tx1 -N4 "$WORK/saved" | tr -d ' ') in
    504b0304 | d0cf11e0) die 2 "$1 is a spreadsheet's own file; save it as CSV" ;;
    esac
    tr -d '\000' <"$WORK/saved" | tr '\r' '\n' | fold -b -w $LONGEST_LINE | awk -v most=$LONGEST_LINE 'length($0) >= most { exit 1 }' ||
        die 2 "$1 has a line of $LONGEST_LINE characters or more, so it is not a table of results"
    unended=$(tail -c 2 "$WORK/saved" | tr -d '\000' | tail -c 1 | tr -d '\r\n' | wc -c)
    plain_text "$WORK/saved" | awk -v is_unended=$((unended)) -v needed="$2" -v longest=$LONGEST_LINE -f "$PLOTS/csv_clean.awk" -f "$PLOTS/csv.awk" 2>"$WORK/problem" ||
        die 2 "$1: $(cat "$WORK/problem")"
)

# read_tables COLUMNS CSV_NAME FILE...: as one table. The results will go to CSV_NAME.
read_tables() (
    columns=$1 name=$2 number=1000000 tables=$(mktemp -d "$WORK/tables-XXXXXX")
    shift 2
    for file; do
        [ ! -d "$file" ] || die 2 "$file is a folder; name a file in it, such as measure.csv or compare.csv"
        spare_from_outputs "$file" "$name"
        number=$((number + 1))
        read_table "$file" "$columns" >"$tables/$number" || exit
    done
    csv_awk -f "$PLOTS/csv_merge.awk" "$tables"/*
)

read_references() (
    eval "read_tables 'label ranks seconds' compare.csv $(values --reference)" >"$WORK/reference.csv"
    [ "$(default_family)" != md ] || given --family --plot || ! grep -Eq ',whole (run|loop)(,|$)' "$WORK/reference.csv" ||
        die 2 "a file of --reference has the totals of a run, and the plots are of one step; give mdlab measure its --steps"
)

# spare_from_outputs FILE CSV_NAME: a file that is read must not be one that is written.
spare_from_outputs() (
    [ -f "$1" ] || exit 0
    out=$(option --out) script=$(option --slurm)
    # shellcheck disable=SC2086 # lists of names
    for name in $2 sizes.csv best.csv $(figure_files $COUNTED_FIGURES time $PREDICTED_FIGURES); do
        spare "$1" "$out/$name" "$script"
    done
)

# figures_of_jobs TABLE: those that its results may give.
figures_of_jobs() {
    echo "$COUNTED_FIGURES"
    [ "$(count_jobs "$1" run)" -eq 0 ] && ! given --reference || echo time
    ! grep -q ' --network ' "$1" || echo "$PREDICTED_FIGURES" sizes best
}

# claim_results CSV_NAME 'FIGURE...': and the figures that release 0.3.0 left, which it did not list.
claim_results() (
    figures=$2
    for figure in time $PREDICTED_FIGURES; do
        [ -f "$OUT/.mdlab-made" ] || ! grep -qs '^# Give this file to gnuplot' "$OUT/$figure.gp" || figures="$figures $figure sizes"
    done
    # shellcheck disable=SC2046,SC2086 # lists of names
    claim_out compare 'compare.csv method,' $1 $(figure_files $figures | sort -u)
)

# tell HEADING 'FIGURE...': names those that were drawn.
tell() (
    drawn=$(for figure in $2; do [ ! -f "$WORK/made/$figure.png" ] || printf ', %s.png' "$figure"; done)
    [ -z "$drawn" ] || printf '%s %s\n' "$1" "$OUT/${drawn#, }"
)

# publish CSV_NAME [PATTERN]...: $WORK/results, with the figures of $WORK/shown. The earlier files that match a pattern stay.
publish() (
    name=$1
    shift
    mkdir "$WORK/made" "$WORK/tables"
    [ -z "$name" ] || cp "$WORK/results" "$WORK/tables/$name"
    [ ! -s "$WORK/sizes" ] || cp "$WORK/sizes" "$WORK/tables/sizes.csv"
    csv_awk -f "$PLOTS/compare/compare_table.awk" "$WORK/shown"

    draw_figures & # in a process of its own, so that the results outlive a failure of gnuplot
    wait $! || { publish_out compare "$WORK/tables" '*' && exit 1; }
    cp -R "$WORK/tables/." "$WORK/made"
    ! given --plot || claim_results "$name" "$(cd "$WORK/made" && find . -name '*.csv' ! -name compare.csv ! -name joined.csv | sed 's/^..//; s/.csv$//')"
    publish_out compare "$WORK/made" "$@"
    [ ! -f "$WORK/made/best.csv" ] || csv_awk -f "$PLOTS/compare/compare_table.awk" "$WORK/made/best.csv"
    printf '\nAll results: %s\n' "$OUT/${name:-compare.csv}"
    tell 'The plots:  ' "$COUNTED_FIGURES"
    tell 'The times:  ' time
    tell 'Predicted:  ' "$PREDICTED_FIGURES"
)

# publish_stored FILE.csv...: a file that is read stays as it is, and so do the other sizes of its sweep.
publish_stored() {
    name=compare.csv
    for file; do
        if given --slurm --platform --with --network --pair-time --one-size --sizes-to --ranks-per-node --placement ||
            { [ ! -f "$file" ] && [ "${file#--}" != "$file" ]; }; then
            die 2 "--plot runs nothing, so it takes only --out and the questions that --help lists"
        fi
        (spare "$file" "$(option --out)/compare.csv") 2>/dev/null || name=$([ $# -eq 1 ] || echo joined.csv)
    done
    need_value --plot "$@"
    read_tables 'method ranks source' "$name" "$@" >"$WORK/results"
    methods=$(wanted_methods "$(items_of "$WORK/results" | sed s/atoms/md/)" "$(all_values "$WORK/results" method | tr '\n' ' ')")
    METHODS=$methods PER_RANK=$(option --atoms-per-rank) QUESTIONS=$(questions) AGAINST=$(option --against) \
        csv_awk -v is_stored=1 -f "$PLOTS/compare/compare_select.awk" "$WORK/results" >"$WORK/shown"
    open_out "$(option --out)"
    set -- joined.csv
    [ "$name" = compare.csv ] || set -- joined.csv compare.csv sizes.csv 'fastest.*' 'weak-scaling.*'
    publish "$name" "$@"
}
