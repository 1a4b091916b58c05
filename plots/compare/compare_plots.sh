# shellcheck shell=sh
# The figures of mdlab compare. They go to $WORK/made, from the rows in $WORK/shown, and from those
# in $WORK/sizes and $WORK/reference.csv if there are any.

# figure_rows FIGURE RESULTS.csv
figure_rows() {
    csv_awk -v figure="$1" -v comparable="${COMPARABLE:-}" -f "$PLOTS/compare/compare_times.awk" "$2"
}

# reference_rows COLUMN FACTOR
reference_rows() {
    [ ! -f "$WORK/reference.csv" ] ||
        csv_awk -v style="$PLOTS/style.gp" -v column="$1" -v factor="$2" -f "$PLOTS/style.awk" -f "$PLOTS/curves/curves_reference.awk" "$WORK/reference.csv"
}

# series_rows COLUMN [MODEL_COLUMN]
series_rows() {
    csv_awk -v column="$1" -v model="${2:-}" -f "$PLOTS/series.awk" "$WORK/plotted"
}

# draw_with_script FOLDER NAME SCRIPT HEADING SETTINGS: it leaves a NAME.gp that needs only NAME.csv, whose
# first column is the method. Without rows, it draws nothing.
draw_with_script() (
    cd -- "$1" || exit
    [ "$(grep -c . "$2.csv")" -gt 1 ] || exec rm "$2.csv"
    {
        echo "# Give this file to gnuplot, in its own folder, to draw the picture again from its CSV."
        echo "name = '$2'"
        echo 'if (!exists("format")) { do for [format in "svg png pdf"] { load name . ".gp"; unset output; reset }; exit }'
        printf '%s\n' "methods = '$(all_values "$2.csv" method | tr '\n' ' ')'" "heading = \"$4\"" "$5"
        [ "${PLOT_STYLE:-}" != slide ] || echo 'width = 1280; height = 720'
        [ "${PLOT_STYLE:-}" != lecture ] || echo "$LECTURE_SIZE"
        cat "$PLOTS/style.gp" "$PLOTS/$3"
    } >"$2.gp"
    run_gnuplot "$2" "./$2.gp"
)

# draw_phases FOLDER NAME RESULTS.csv TITLE
draw_phases() {
    { echo method,ranks,pairs,positions_and_forces,migration_and_control,bonded,mesh,fft,transpose,staged &&
        figure_rows phases "$3" | sort -s -t, -k2,2n; } >"$1/$2.csv"
    draw_with_script "$1" "$2" compare/compare_phases.gp "$4" "width = 1500; height = 800; unit = 'ms'; dashed = 0; has_staged = $(grep -c ',1$' "$1/$2.csv")
names = \"pairs 'positions, forces' 'migration, control' bonded mesh 'FFT arithmetic' 'FFT transposes'\"
tints = '#332288 #D55E00 #999999 #117733 #56B4E9 #E69F00 #CC79A7'"
}

# draw_byte_phases FOLDER TITLE
draw_byte_phases() {
    { echo method,ranks,positions,forces,bonded,mesh,transpose && figure_rows bytes "$WORK/plotted" | sort -s -t, -k2,2n; } >"$1/bytes-by-phase.csv"
    draw_with_script "$1" bytes-by-phase compare/compare_phases.gp "$2\\nBytes received by a rank in a step, $(figure_rows source "$WORK/plotted")" \
        "width = 1500; height = 800; unit = 'bytes'; dashed = 2; has_staged = 0
names = \"positions forces 'bonded partners' mesh 'FFT transposes'\"; tints = '#D55E00 #332288 #117733 #56B4E9 #CC79A7'"
}

# draw_overview FOLDER TITLE BYTES_LABEL TIME_LABEL: two figures of curves, each in a half of one script.
draw_overview() (
    cd -- "$1" || exit
    figure_rows overview "$WORK/plotted" | csv_awk -v csv_header=method,source,ranks,value,quantity,route,plateau -f "$PLOTS/curves/curves_sort.awk" >overview.csv
    grep -q ,bytes, overview.csv || exec rm overview.csv # one rank sends nothing
    IDEAL=$(figure_rows ideal "$WORK/plotted")
    export IDEAL HALF=bytes
    {
        curves_script overview "$2" "$3" <overview.csv
        HALF=milliseconds
        curves_script overview "$2" "$4" <overview.csv
    } >overview.gp
    run_gnuplot overview ./overview.gp
)

# draw_figure NAME: with the words that draw_figures has chosen.
draw_figure() {
    case $1 in
    bytes) { series_rows whole.bytes model.bytes && reference_rows bytes 1; } | draw_series "$to" bytes per_rank.step_bytes "$heading" "$bytes" ;;
    bytes-by-phase) [ "$items$has_cases$X_NAME" != atoms ] || draw_byte_phases "$to" "$heading" ;;
    messages)
        [ -z "$(first_value "$rows" whole.has_more)" ] && text="messages received by a rank $during" || text='messages of positions and forces to a rank in a step'
        { series_rows per_rank.messages && reference_rows messages 1; } | draw_series "$to" messages per_rank.messages "$heading" "$text"
        ;;
    partners) { series_rows per_rank.partners && reference_rows partners 1; } | draw_series "$to" partners per_rank.partners "$heading" 'ranks that a rank imports from' ;;
    imports) series_rows imported.mean model.bound | draw_series "$to" imports imported.mean "$heading" 'atoms that a rank imports' ;;
    time) { figure_rows time "$rows" && reference_rows seconds 1; } | draw_series "$to" time seconds "$heading" "seconds $during" ;;
    *) [ -z "$network" ] || draw_predicted "$1" "$heading, on $network" ;;
    esac
}

# draw_predicted NAME TITLE
draw_predicted() {
    [ -n "$X_NAME" ] || NODE_RANKS=$(csv_awk -v part=node -f "$PLOTS/heading.awk" "$rows")
    export NODE_RANKS
    case $1 in
    overview) [ -n "$has_cases$X_NAME" ] || draw_overview "$to" "$2" "$bytes" "$time" ;;
    "$step_figure") { figure_rows step "$rows" && reference_rows seconds 1000; } | draw_series "$to" "$1" milliseconds "$2" "$time" ;;
    speed-up) figure_rows "$1" "$rows" | draw_series "$to" "$1" speed_up "$2" 'speed-up over the best on one rank' ideal ;;
    efficiency) figure_rows "$1" "$rows" | draw_series "$to" "$1" efficiency "$2" 'efficiency: speed-up over ranks' linear ;;
    phases) [ "$step_figure$has_cases" != strong-scaling ] || draw_phases "$to" phases "$rows" "$heading\\nA step, predicted on $network" ;;
    fastest)
        [ -s "$WORK/sizes" ] || return 0
        { echo "method,$items,ranks,milliseconds,rivals,route" && figure_rows fastest "$WORK/sizes"; } >"$to/fastest.csv"
        draw_with_script "$to" fastest compare/compare_fastest.gp "The fastest method for $sized,\\npredicted on $network" "width = 1400; items = '$items'"
        ;;
    weak-scaling)
        [ ! -s "$WORK/sizes" ] || figure_rows "$1" "$WORK/sizes" |
            draw_series "$to" "$1" milliseconds "Weak scaling of $sized: $(figure_rows share "$WORK/sizes") $items on each rank, on $network" "$time"
        ;;
    esac
}

# The source of the runs that belong on the lines of a prediction: only those on the same network.
comparable_source() {
    case $1:$2 in
    *,*:) echo measured ;;
    *:) [ ! -f "$1" ] || echo measured ;;
    "$2:$1") echo simulated ;;
    esac
}

# shellcheck disable=SC2034 # PLOT_TITLE is for draw_series
draw_figures() (
    have gnuplot || { say "There is no gnuplot here. Where there is, draw the plots with: mdlab compare --plot compare.csv" && exit; }
    rows=$WORK/plotted to=$WORK/made
    csv_awk -v style="$PLOTS/style.gp" -f "$PLOTS/style.awk" -f "$PLOTS/compare/compare_rows.awk" "$WORK/shown" >"$rows"
    PLOT_TITLE=$(option --title) PLOT_STYLE=$(option --style) X_NAME=$(first_value "$rows" x_name)
    COMPARABLE=$(comparable_source "$(option --network)" "$(option --platform)")
    heading=$(csv_awk -f "$PLOTS/heading.awk" "$rows") network=$(csv_awk -v part=network -f "$PLOTS/heading.awk" "$rows")
    items=$(items_of "$rows") has_cases=$(first_value "$rows" 'case') step_figure=strong-scaling
    during='in a step' time='milliseconds in a step' sized='a Lennard-Jones liquid'
    [ "$items" = atoms ] || during='in a transform' time='milliseconds for a forward and inverse pair' sized='an FFT'
    [ -z "$X_NAME" ] || step_figure=predicted-time
    [ -z "$(first_value "$rows" weak)" ] || step_figure=weak-scaling
    bytes="bytes received by a rank $during"
    figure_rows best "$rows" >"$WORK/made/best.csv"
    [ -s "$WORK/made/best.csv" ] || rm "$WORK/made/best.csv"
    # shellcheck disable=SC2086 # lists of names; the report asks only for those that it shows
    side_by_side 2 draw_figure ${REPORT_FIGURES:-$COUNTED_FIGURES time $PREDICTED_FIGURES}
)
