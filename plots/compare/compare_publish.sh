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
    plain_text "$WORK/saved" | awk -v needed="$2" -v longest=$LONGEST_LINE -f "$PLOTS/csv_clean.awk" -f "$PLOTS/csv.awk" 2>"$WORK/problem" ||
        die 2 "$1: $(cat "$WORK/problem")"
)

# read_references: the files of --reference, as one table.
read_references() (
    tables=0
    eval "set -- $(values --reference)"
    for file; do
        [ ! -d "$file" ] || die 2 "--reference takes a file, such as $file/measure.csv"
        spare_from_results "$file" compare.csv
        spare "$file" "$(option --slurm)"
        read_table "$file" 'label ranks seconds' >"$WORK/reference-$((1000 + (tables += 1)))" || exit
        [ "$(default_family)" != md ] || given --family --plot || ! grep -Eq ',whole (run|loop)$' "$WORK/reference-$((1000 + tables))" ||
            die 2 "$file has the totals of a run, and the plots are of one step; give mdlab measure its --steps"
    done
    csv_awk -f "$PLOTS/csv_merge.awk" "$WORK"/reference-1*
)

# spare_from_results FILE [NAME]: a file that is read must not be one that is written.
spare_from_results() (
    [ -f "$1" ] || exit 0
    out=$(option --out)
    # shellcheck disable=SC2086 # lists of names
    for name in ${2:-} sizes.csv best.csv $(figure_files $COUNTED_FIGURES time $PREDICTED_FIGURES); do
        spare "$1" "$out/$name"
    done
)

# figures_of_jobs TABLE: those that its results may give.
figures_of_jobs() {
    echo "$COUNTED_FIGURES"
    [ "$(count_jobs "$1" run)" -eq 0 ] && ! given --reference || echo time
    ! grep -q '^job count .* --network ' "$1" && ! grep -q ' --network .* --count-ranks ' "$1" || echo "$PREDICTED_FIGURES" sizes best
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

# select_rows RESULTS.csv: those to show. A sweep has made just the rows that were asked for.
select_rows() (
    given --plot || exec awk -f "$PLOTS/csv.awk" -f "$PLOTS/compare/compare_select.awk" "$1"
    methods=$(option --methods | tr -d ' ') needed=''
    case $methods in
    all) methods='' ;;
    chapter) methods=$(chapter_methods "$(items_of "$1" | sed s/atoms/md/)") ;;
    *) needed=$methods ;;
    esac
    METHODS=$methods NEEDED_METHODS=$needed PER_RANK=$(option --atoms-per-rank) QUESTIONS=$(questions) \
        csv_awk -v is_stored=1 -f "$PLOTS/compare/compare_select.awk" "$1"
)

# tell HEADING FIGURE...: names those that were drawn.
tell() (
    line=$1 folder=$OUT/
    shift
    for figure; do
        [ ! -f "$WORK/made/$figure.png" ] || line="$line$([ -n "$folder" ] || echo ,) $folder$figure.png" folder=''
    done
    [ -n "$folder" ] || printf '%s\n' "$line"
)

# publish RESULTS.csv CSV_NAME [PATTERN]...: the earlier files that match a pattern stay.
# shellcheck disable=SC2086 # lists of names
publish() (
    results=$1 name=$2
    shift 2
    [ -s "$WORK/shown" ] || select_rows "$results" >"$WORK/shown"
    mkdir "$WORK/made" "$WORK/tables"
    [ -z "$name" ] || cp "$results" "$WORK/tables/$name"
    [ ! -s "$WORK/sizes" ] || cp "$WORK/sizes" "$WORK/tables/sizes.csv"
    csv_awk -f "$PLOTS/compare/compare_table.awk" "$WORK/shown"

    draw_figures & # in a process of its own, so that the results outlive a failure of gnuplot
    wait $! || { publish_out compare "$WORK/tables" '*' && exit 1; }
    cp -R "$WORK/tables/." "$WORK/made"
    ! given --plot || claim_results "$name" "$(cd "$WORK/made" && find . -name '*.csv' ! -name compare.csv ! -name joined.csv | sed 's/^..//; s/.csv$//')"
    publish_out compare "$WORK/made" "$@"
    [ ! -f "$WORK/made/best.csv" ] || csv_awk -f "$PLOTS/compare/compare_table.awk" "$WORK/made/best.csv"
    printf '\nAll results: %s\n' "$OUT/${name:-compare.csv}"
    tell 'The plots:  ' $COUNTED_FIGURES
    tell 'The times:  ' time
    tell 'Predicted:  ' $PREDICTED_FIGURES
)

# publish_stored FILE.csv...: a file that is read stays as it is, and so do the other sizes of its sweep.
publish_stored() {
    for file; do
        if given --slurm --platform --with --network --pair-time --one-size --sizes-to --ranks-per-node --placement ||
            { [ ! -f "$file" ] && [ "${file#--}" != "$file" ]; }; then
            die 2 "--plot runs nothing, so it takes only --out and the questions that --help lists"
        fi
    done
    need_value --plot "$@"
    name=compare.csv number=1000000
    mkdir "$WORK/stored"
    for file; do
        (spare "$file" "$(option --out)/compare.csv") 2>/dev/null || name=$([ $# -eq 1 ] || echo joined.csv)
    done
    for file; do
        spare_from_results "$file" "$name"
        number=$((number + 1))
        read_table "$file" 'method ranks source' >"$WORK/stored/$number"
    done
    csv_awk -f "$PLOTS/csv_merge.awk" "$WORK"/stored/* >"$WORK/results"
    select_rows "$WORK/results" >"$WORK/shown"
    open_out "$(option --out)"
    set -- joined.csv
    [ "$name" = compare.csv ] || set -- joined.csv compare.csv sizes.csv 'fastest.*' 'weak-scaling.*'
    publish "$WORK/results" "$name" "$@"
}
