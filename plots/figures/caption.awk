# What a caption is written with. A figure's CSV is read twice. First its rows are stored, and the plain rules of
# GROUP_captions.awk see them. Then `figure` is set, and the rule that is titled() for it runs once, and gives its sentences
# to claim() and fact(). `where` picks rows, as in "method=nt, ranks=64". Numbers are printed with three digits.
BEGIN { CONVFMT = "%.3g" }

figure == "" {
    stored++
    for (place = 1; place <= csv_columns; place++)
        table[stored, csv_name[place]] = csv_field[place]
}

figure != "" && has_run++ { exit }
figure != "" { split("", csv_field) }

function titled(name, words) {
    title = name == figure ? words : title
    return name == figure
}

# A conclusion, which is printed only if the data shows it.
function claim(is_shown, text) {
    print (is_shown ? "holds " : "fails ") text >(figure ".claims")
    if (is_shown)
        fact(text)
}

# What is true whatever the data: how to read the picture, or numbers from it.
function fact(text) {
    caption = caption (caption == "" ? "" : " ") text
}

function is_picked(row, where,    terms, k, pair) {
    for (k = split(where, terms, ", "); k > 0; k--) {
        split(terms[k], pair, "=")
        if (table[row, pair[1]] "" != pair[2] "")
            return 0
    }
    return 1
}

# Fills `list` with a column of the rows, in order, and returns how many there are.
function cells(column, where, list,    row, count) {
    split("", list)
    for (row = 1; row <= stored; row++)
        if (is_picked(row, where) && !is_void(table[row, column]))
            list[++count] = is_finite(table[row, column]) ? table[row, column] + 0 : table[row, column]
    return count + 0
}

function rows(where,    list) {
    return cells(csv_name[1], where, list)
}

# In the last of the rows. It is an error if there is none.
function cell(column, where,    list, count) {
    if (!(count = cells(column, where, list))) {
        lacking = figure ".csv has no " column " where " where
        exit
    }
    return list[count]
}

function extreme(sign, column, where,    list, k, best) {
    best = cell(column, where)
    for (k = cells(column, where, list); k > 0; k--)
        if (sign * list[k] > sign * best)
            best = list[k]
    return best
}

function most(column, where) {
    return extreme(1, column, where)
}

function least(column, where) {
    return extreme(-1, column, where)
}

# A figure of curves has the columns method, source, x, y and perhaps case. A formula's band is no part of a curve.
function at(method, x, which,    row, y) {
    for (row = 1; row <= stored; row++)
        if (table[row, "method"] == method && table[row, csv_name[3]] + 0 == x + 0 && table[row, "case"] == which "" && table[row, "source"] != "model")
            y = table[row, csv_name[4]]
    return is_finite(y) ? y + 0 : cell(csv_name[4], "method=" method ", " csv_name[3] "=" x ", source=a run")
}

# The power of x that a curve follows between two of its points.
function slope(method, from, to, which) {
    return log(at(method, to, which) / at(method, from, which)) / log(to / from)
}

# The same for any two columns, between the last two of the rows.
function last_slope(x_column, y_column, where,    x, y, last) {
    cells(x_column, where, x)
    last = cells(y_column, where, y)
    return log(y[last] / y[last - 1]) / log(x[last] / x[last - 1])
}

function near(value, wanted, tolerance) {
    return value >= wanted - tolerance && value <= wanted + tolerance
}

function two_digits(value) {
    return sprintf("%.2g", value) + 0
}

END {
    if (lacking != "" || title == "") {
        print "mdlab: " (lacking != "" ? lacking : figure " has no data, or no caption") | "cat >&2"
        exit 1
    }
    print title
    print caption
}
