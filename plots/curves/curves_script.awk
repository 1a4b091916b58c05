# Prints the gnuplot script of a figure of curves. Its words come from the environment, where awk
# leaves them as they are: FIGURE, HEADING, QUANTITY, STYLE, and KIND, which may be linear or ideal.
# IDEAL is a formula of x to draw, and NODE_RANKS marks where the first node ends.

# In single quotes, gnuplot gives no character a meaning. A bare apostrophe would make it expand @ as a macro.
function quoted(text) {
    gsub(/'/, "' . sprintf('%c', 39) . '", text)
    return "'" text "'"
}

function as_typed(text) {
    gsub(/ʺ/, "\"", text)
    gsub(/‚/, ",", text)
    return quoted(text)
}

function height_of(text, room,    lines) {
    return line_px * wrap(text, room, lines)
}

# A centred text, as lines of at most that width. Each is a label, as the formats space lines differently.
function print_text(text, room, x, y, is_upright,    lines, count, k) {
    count = wrap(text, room, lines)
    for (k = 0.5; k < count; k++)
        printf "    set label %s at %s\n", as_typed(lines[k + 0.5]),
            (is_upright ? at(x + k * line_px, y) " center rotate by 90" : at(x, y - k * line_px) " center")
}

function at(x, y) {
    return sprintf("screen %.3f, %.3f", x / width, y / height)
}

function explanation(    text) {
    if ("measured" in has_source) text = text "; filled markers are measured"
    if ("simulated" in has_source) text = text "; filled markers are simulated"
    if ("counted" in has_source) text = text "; hollow markers are counted"
    if ("predicted" in has_source) text = text "; lines " (half != "" ? "of time " : "") "are predicted"
    if ("model" in has_source) text = text "; a pale band is the formula"
    if ("reference" in has_source) text = text "; stars are from the reference file"
    if ("bound" in has_source) text = text "; the bound is a model"
    if (ENVIRON["KIND"] == "ideal" || (half != "" && ENVIRON["IDEAL"] != "")) text = text "; grey dashes are the ideal"
    if (node_ranks > 1 && node_ranks <= x_high) text = text "; the first node ends at the dotted line"
    if (has_plateau) text = text "; a pale band is a plateau, which begins and ends within 10% of the method's best"
    if (has_faster_route) text = text "; each point has the faster of a direct and a staged halo"
    return toupper(substr(text, 3, 1)) substr(text, 4) "."
}

# A paper's column is 3.4 inches wide, and its letters are then 7 points high. A picture grows taller
# where its panels or their labels need the room, but a slide first tries smaller letters.
function lay_out(look, is_crowded,    paper, slide, c, p, stacked, tallest, widest) {
    paper = look == "paper" && half == ""
    slide = look == "slide" || look == "lecture"
    columns = (panels > 1 && !paper) || half != "" ? 2 : 1
    rows = int((panels + columns - 1) / columns)
    width = paper ? 700 : slide ? 1280 : half != "" ? 1800 : 900 + 300 * columns
    font_px = slide && !is_crowded ? 26 - 2 * columns : 20
    line_px = 1.25 * font_px
    longest_label = (half != "" ? 10 : paper || columns > 1 ? 8.5 : 13) * font_px
    name_curves()
    for (p = 1; p <= panels; p++) {
        stacked = 0
        for (c = 1; c <= curves; c++)
            if (is_drawn(c, p)) {
                tallest = max(tallest, stacked += line_px * label_lines[c])
                widest = max(widest, label_width[c])
            }
    }
    title_px = height_of(ENVIRON["HEADING"], width - font_px) + font_px / 2
    footnote_px = height_of(explanation(), width - font_px) + font_px / 4
    below = 4.2 * font_px
    above = font_px / 2
    for (p = 1; p <= panels && panels > 1; p++)
        above = max(above, font_px / 2 + height_of(case_name[p], width / columns - 9 * font_px))
    high = ((paper ? 560 : look == "lecture" ? 540 : slide ? 720 : 760) - title_px - footnote_px) / rows - below - above
    high = max(high, max(half != "" ? lines_of_halves * line_px : tallest, 10 * font_px))
    height = int(title_px + rows * (below + high + above) + footnote_px + 0.5)
    y_tic_list = y_tics()
    left = height_of(ENVIRON["QUANTITY"], high + 2 * font_px) + y_tic_width + 2.1 * font_px
    wide = width / columns - left - widest - 1.3 * font_px
}

function print_labels(c, x, y,    k, edge) {
    for (k = 1; k <= label_lines[c]; k++)
        printf "    set label %s at %s textcolor rgb '%s'\n", as_typed(label_text[c, k]),
            at(x + label_x[c], y + label_y[c] + line_px * (label_lines[c] - k + 0.5)), label_colour[c, k]
    # A label that stands apart is tied to its curve.
    edge = label_x[c] > end_x[c] ? label_x[c] - 4 : label_x[c] + label_width[c]
    k = label_y[c] + line_px * (label_lines[c] - 0.5)
    if (end_y[c] < label_y[c] || end_y[c] > k + line_px / 2 || edge - end_x[c] > 3 * font_px)
        printf "    set arrow from %s to %s nohead linewidth 1.5 linecolor rgb '%s'\n", at(x + end_x[c], y + end_y[c]), at(x + edge, y + k), colour[method[c]]
}

function series(c, from, how, tint, only,    which) {
    if (!has[c, from])
        return ""
    which = half case_of[c] # gnuplot skips a row if it is asked for an empty cell
    return sprintf(", \\\n        data using (x(3)):(%s%sy(%s, '%s')) with %s linecolor rgb '%s'", (only != "" ? "!(" only ") ? NaN : " : ""),
        (which != "" ? "strcol(5) ne " quoted(which) " ? NaN : " : ""), quoted(method[c]), from, how, tint ? tint : colour[method[c]])
}

function print_panel(p,    x, y, c, bands, lines, dots, dashes, ideal) {
    x = (half != "" ? is_right_half : (p - 1) % columns) * width / columns + left
    y = footnote_px + (rows - 1 - int((p - 1) / columns)) * (below + high + above) + below
    printf "    set margins at screen %.3f, at screen %.3f, at screen %.3f, at screen %.3f\n", x / width, (x + wide) / width, y / height, (y + high) / height
    if (panels > 1)
        print_text(case_name[p], width / columns - 9 * font_px, x + wide / 2, y + high + above - font_px / 4)
    print_text(x_name, width, x + wide / 2, y - 2.6 * font_px)
    print_text(ENVIRON["QUANTITY"], high + 2 * font_px, x - left + font_px / 3, y + high / 2, 1)
    place_labels(p, wide, high)
    split("solid (10,8) (2,7) (14,7,2,7)", dashes, " ")
    for (c = 1; c <= curves; c++)
        if (is_drawn(c, p)) {
            print_labels(c, x, y)
            bands = bands series(c, "model", "lines linewidth 12", "#C0" substr(colour[method[c]], 2))
            if (c in plateau_to)
                bands = bands series(c, "predicted", "lines linewidth 14", "#B0" substr(colour[method[c]], 2), "$3 >= " plateau_from[c] " && $3 <= " plateau_to[c])
            lines = lines series(c, line_source[c], "lines linewidth 3.5 dashtype " dashes[panels == 1 && case_of[c] != "" ? (case_place[case_of[c]] - 1) % 4 + 1 : 1 + (has[c, "bound"] > 0)])
            dots = dots series(c, "counted", "points linewidth 2 pointsize dot pointtype " (marker[method[c]] - 1)) \
                series(c, "measured", "points pointsize dot pointtype " marker[method[c]]) \
                series(c, "simulated", "points pointsize dot pointtype " marker[method[c]]) \
                series(c, "reference", "points linewidth 2 pointsize dot pointtype 3")
            if (points[c] == 1 || has_named_x)
                dots = dots series(c, "predicted", "points linewidth 2 pointsize dot pointtype " (marker[method[c]] - 1))
        }
    if (node_ranks > 1 && node_ranks >= x_low && node_ranks <= x_high)
        printf "    set arrow from first %d, graph 0 to first %d, graph 1 nohead back linewidth 2 dashtype (3,5) linecolor rgb '#777777'\n", node_ranks, node_ranks
    if ((ideal = ENVIRON["KIND"] == "ideal" ? "x" : half == "" || is_right_half ? ENVIRON["IDEAL"] : "") != "")
        bands = ", \\\n        " ideal " linewidth 3 dashtype (10,8) linecolor rgb '#777777'" bands
    print "    plot" substr(bands lines dots, 2)
    print "    unset label; unset arrow"
}

function print_axes(    x, names) {
    printf "unset logscale\n%sset xrange [%g:%g]\nset xtics (%s)\n", is_log_x ? "set logscale x\n" : "", x_low, x_high, x_tics(wide)
    printf "%sset yrange [%g:%g]\nset ytics (%s)\n", is_log_y ? "set logscale y\n" : "", y_low, y_high, y_tic_list
    print "set border 3 linewidth 2; set tics nomirror out scale 0.5; set grid ytics linetype 1 linewidth 1.5 linecolor rgb '#DDDDDD'; unset key"
    print "set datafile separator comma; set datafile missing NaN"
    for (x = 1; x <= x_count && has_named_x; x++)
        names = names "strcol(k) eq " quoted(x_text[x]) " ? " x " : "
    print "x(k) = " names (has_named_x ? "NaN" : "column(k)")
    print "y(method, source) = strcol(1) eq method && strcol(2) eq source ? column(4) : NaN"
}

function print_start(scale) {
    print "# Give this file to gnuplot, in its own folder, to draw the picture again from its CSV."
    printf "set encoding utf8\nname = %s\ndata = name . '.csv'\n", quoted(ENVIRON["FIGURE"])
    print "do for [format in 'svg png pdf'] {"
    printf "    if (format eq 'png') { set terminal pngcairo size %d, %d font 'DejaVu Sans,%g' noenhanced; dot = 1.7 }\n", width, height, 0.75 * font_px
    printf "    if (format eq 'svg') { set terminal svg size %d, %d font 'DejaVu Sans,%.1f' linewidth %.2f background 'white' noenhanced; dot = 0.7 }\n",
        scale * width, scale * height, scale * font_px, scale
    printf "    if (format eq 'pdf') { set terminal pdfcairo size %.2f, %.2f font 'DejaVu Sans,%g' fontscale %.3f linewidth %.2f noenhanced; dot = %.2f }\n",
        scale * width / 96, scale * height / 96, 0.75 * font_px, 0.75 * scale, 1.5 * scale, 1.3 * scale
    print "    set output name . '.' . format; set multiplot"
    print_text(ENVIRON["HEADING"], width - font_px, width / 2, height - font_px / 3)
    print_text(explanation(), width - font_px, width / 2, footnote_px)
}

END {
    choose_lines()
    panels = cases > 1 && curves > MOST_IN_ONE_PANEL ? cases : 1
    choose_x_axis()
    choose_y_axis(ENVIRON["KIND"] == "linear")
    merge_curves()
    lay_out(ENVIRON["STYLE"], 0)
    if (ENVIRON["STYLE"] == "slide" && height > 720)
        lay_out("slide", 1)
    if (!is_right_half)
        print_start(ENVIRON["STYLE"] == "paper" && half == "" ? 3.4 * 96 / width : 1)
    print_axes()
    for (p = 1; p <= panels; p++)
        print_panel(p)
    if (half == "" || is_right_half)
        print "    unset multiplot; unset output\n}"
}
