# Reads the CSV of a figure, and groups its rows into curves and panels. The columns are the method,
# the source, x, y, the case (such as "newton on"), the route of the halo, and `plateau` on one. curves_axes.awk
# and curves_labels.awk lay the picture out, and curves_script.awk prints the gnuplot script that draws it.
# The rows come from curves_sort.awk, so each x, a number or a name, has its place in the order of arrival.
# If HALF is set, the fifth column tells the two halves of a picture apart, and only that half is laid out.
BEGIN {
    MOST_IN_ONE_PANEL = 8 # with more curves, each case has a panel in place of its own dashes
    half = ENVIRON["HALF"]
    is_right_half = half == "milliseconds"
    node_ranks = ENVIRON["NODE_RANKS"] + 0
}

# Both halves have one footnote, and need the same room for their labels.
{
    has_source[csv_field[2]]
    has_faster_route += sub(/^faster /, "", csv_field[6])
    has_plateau += csv_field[7] != ""
    lines_of_halves += !has_name[csv_field[1]]++ + (csv_field[6] != "" && !has_route[csv_field[1]]++) * 2
    if (half != "" && csv_field[5] != half)
        next
    if (half != "")
        csv_field[5] = ""
}

{
    key = csv_field[1] SUBSEP csv_field[5]
    if (!(key in curve_of)) {
        c = curve_of[key] = ++curves
        method[c] = csv_field[1]
        case_of[c] = csv_field[5]
        give_style(method[c])
        if (case_of[c] != "" && !(case_of[c] in case_place))
            case_name[case_place[case_of[c]] = ++cases] = case_of[c]
    }
    c = curve_of[key]
    if (!(csv_field[3] in x_place))
        x_text[x_place[csv_field[3]] = ++x_count] = csv_field[3]
    has_named_x += !is_finite(csv_field[3])
    # A formula is drawn under its curve, and has no say in where the curve ends.
    if (csv_field[2] != "model")
        points[c] += !((c, csv_field[2], x_place[csv_field[3]]) in y_at)
    y_at[c, csv_field[2], x_place[csv_field[3]]] = csv_field[4] + 0
    has[c, csv_field[2]]++
    route_at[c, csv_field[2], x_place[csv_field[3]]] = csv_field[6]
    if (csv_field[7] != "") {
        plateau_from[c] = c in plateau_to ? plateau_from[c] : csv_field[3]
        plateau_to[c] = csv_field[3]
    }
    x_name = csv_name[3]
}

# The line of a curve joins the points of the source that has the most.
function choose_lines(    c, k) {
    sources = split("predicted counted measured simulated reference bound", source, " ")
    for (c = 1; c <= curves; c++) {
        line_source[c] = source[1]
        for (k = 2; k <= sources; k++)
            if (has[c, source[k]] > has[c, line_source[c]])
                line_source[c] = source[k]
    }
}

# A curve of no case, which is a reference, is in every panel.
function is_drawn(c, p) {
    return drawn_as[c] == c && points[c] > 0 && (panels == 1 || case_of[c] == "" || case_place[case_of[c]] == p)
}

# On average, two curves that coincide are no further apart than their lines are thick, and nowhere
# by more than a marker. Returns the sign that joins their names, or "" if they do not.
function likeness_of(a, b,    k, x, gap, widest, sum) {
    if (points[a] != points[b] || (panels > 1 && case_of[a] != case_of[b]))
        return ""
    for (k = 1; k <= sources; k++)
        for (x = 1; x <= x_count; x++)
            if ((a, source[k], x) in y_at) {
                if (!((b, source[k], x) in y_at))
                    return ""
                if ((y_at[a, source[k], x] - y_at[b, source[k], x]) ^ 2 > 0.05 * y_at[a, source[k], x] * y_at[b, source[k], x])
                    return "" # near a linear axis, curves that lie together may still differ severalfold
                gap = up(y_at[a, source[k], x]) - up(y_at[b, source[k], x])
                widest = max(widest, max(gap, -gap))
                sum += max(gap, -gap)
            }
    return widest < 1e-9 ? "= " : widest < 0.03 && sum < 0.01 * points[a] ? "≈ " : ""
}

# Of curves that coincide, the first is drawn, and the others only add their names.
function merge_curves(    a, b) {
    for (b = 1; b <= curves; b++) {
        drawn_as[b] = b
        for (a = 1; a < b && drawn_as[b] == b; a++)
            if (drawn_as[a] == a && (likeness[b] = likeness_of(a, b)) != "")
                drawn_as[b] = a
    }
}

function max(a, b) {
    return a > b ? a + 0 : b + 0
}

function min(a, b) {
    return a < b ? a + 0 : b + 0
}
