# A table as a spreadsheet may have saved it, made into the CSV that our programs write. It needs
# -v needed=, three columns that every row must have, and -v longest=, a limit on a row. What cannot be told for sure is refused.
# This takes each line itself, so it is loaded before csv.awk.
function refuse(line, text) {
    print (line ? "line " line ": " : "") text | "cat >&2"
    is_refused = 1
    exit 2
}

# Spreadsheets pad cells, and mark those that must stay text with an apostrophe or as ="...".
function split_cells(text, cells,    count, k) {
    count = csv_split(text, cells, separator)
    for (k = 1; k <= count; k++) {
        gsub(/\302\240|\342\200\257/, " ", cells[k])
        gsub(/\342\200\213|^[ \t]*'?|[ \t]+$/, "", cells[k])
        if (cells[k] ~ /^=".*"$/)
            cells[k] = substr(cells[k], 3, length(cells[k]) - 3)
    }
    return count
}

function is_header(text,    k) {
    split("", place)
    columns = split_cells(tolower(text), name)
    for (k = 1; k <= columns; k++) {
        gsub(/ /, "_", name[k])
        place[name[k]] = k
    }
    split(needed, need, " ")
    return (need[1] in place) && (need[2] in place) && (need[3] in place)
}

# A row of totals, of units or of nothing. In a file from mdlab measure, "sum" is the name of a program.
function is_aside(cells,    first) {
    first = tolower(cells[place[need[1]]])
    return (first ~ /^(total|sum|mean|average)$/ && !("covers" in place)) || (first == "" && tolower(cells[place[need[3]]]) !~ /[0-9]|ed$/)
}

function is_text(column) {
    return column ~ /^(label|method|input|force_field|predicted\.network)$/
}

# A number that could have either a decimal mark or a mark between thousands, such as 1,684.
function is_doubtful(text) {
    return text ~ /^[-+]?[1-9][0-9]?[0-9]?[.,][0-9][0-9][0-9]$/
}

# The decimal mark that a number shows by itself, if any. Sets `bare` to it without spaces.
function mark_of(text) {
    bare = text
    sub(/^\342\210\222/, "-", bare)
    if (bare ~ /^[-+]?[0-9][0-9]?[0-9]?([ '][0-9][0-9][0-9])+([.,][0-9]*)?$/)
        gsub(/[ ']/, "", bare)
    if (is_doubtful(bare))
        return ""
    if (bare ~ /^[-+]?[0-9]*\.[0-9]+([eE][-+]?[0-9]+)?$/ || bare ~ /^[-+]?[1-9][0-9]?[0-9]?(,[0-9][0-9][0-9])+(\.[0-9]+)?$/)
        return "."
    if (bare ~ /^[-+]?[0-9]*,[0-9]+([eE][-+]?[0-9]+)?$/ || bare ~ /^[-+]?[1-9][0-9]?[0-9]?(\.[0-9][0-9][0-9])+(,[0-9]+)?$/)
        return ","
    return ""
}

function file_mark(text, line) {
    if (("." in shows) != ("," in shows))
        return "." in shows ? "." : ","
    if (separator == "," && text ~ /\./ && !("," in shows))
        return "."
    refuse(line, "the mark in " text " may be for decimals or for thousands; save the file with decimal points and no marks between thousands")
}

function cleaned(text, column, line,    mark) {
    if (column ~ /^(method|source)$/)
        return tolower(text)
    if (is_text(column))
        return text
    if (tolower(text) ~ /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar)$/ || (column ~ FLAGS && tolower(text) ~ /^(1|yes|y|t)$/))
        return "true"
    if (tolower(text) ~ /^(false|falsch|faux|falso|onwaar)$/ || (column ~ FLAGS && tolower(text) ~ /^(0|no|n|f)$/))
        return "false"
    if (text == "" || tolower(text) ~ /^(-|na|n\/a|#n\/a|null|none)$/)
        return ""
    if (column ~ FLAGS)
        refuse(line, column " must be true or false, and not " text)
    if ((mark = mark_of(text)) == "" && is_doubtful(bare))
        mark = file_mark(bare, line)
    gsub(mark == "," ? "\\." : mark == "." ? "," : "^$", "", bare)
    if (mark == ",")
        sub(/,/, ".", bare)
    if (is_finite(bare) && bare ~ /[.eE]/ && bare + 0 == int(bare + 0) && bare * bare < 1e18)
        bare = sprintf("%.0f", bare)
    if (column ~ /^(ranks|steps|atoms|seconds)$/ && !(is_finite(bare) && bare + 0 >= 0))
        refuse(line, column " must be a plain number, and not " text)
    return bare
}

BEGIN { FLAGS = "^(busy|oversubscribed|newton|exact|transposed|(model|predicted)\\.valid)$" }

# Whatever stands above the header is a title.
!has_header {
    for (k = 1; k <= 4 && !has_header; k++) {
        separator = substr(",;\t|", k, 1)
        has_header = is_header(header = $0)
    }
    next
}

{
    text = $0
    first_line = NR
    while (csv_has_open_quote(text) && text ~ "(^|[" separator "]) *\"" && (getline more) > 0)
        if (length(text = text "\n" more) > longest || NR > first_line + 100)
            refuse(first_line, "a quotation mark is never closed")
    count = split_cells(text, cells)
    filled = 0
    for (k = 1; k <= count; k++) {
        filled += cells[k] != ""
        if (k > columns && cells[k] != "")
            refuse(first_line, "there are more cells than columns; if numbers have decimal commas, save the file with semicolons between its cells")
    }
    if (text == header || is_aside(cells) || (filled == 1 && cells[1] != "" && (count == 1 || text ~ /^"?#/)))
        next
    line_of[++rows] = first_line
    for (k = 1; k <= columns; k++) {
        cell[rows, k] = cells[k]
        if (!is_text(name[k]) && name[k] !~ /^(vary|against)\./ && cells[k] !~ /[eE]/ && mark_of(cells[k]) != "")
            shows[mark_of(cells[k])]
    }
    next
}

function print_row(r,    k, text, value) {
    for (k = 1; k <= columns; k++)
        if (name[k] != "") {
            value = r ? cleaned(cell[r, k], name[k], line_of[r]) : name[k]
            if (value == "" && index(" " needed " ", " " name[k] " "))
                refuse(line_of[r], "the row has no " name[k])
            text = text "," csv_quote(value)
        }
    print substr(text, 2)
}

END {
    if (is_refused)
        exit 2
    if (!has_header)
        refuse(0, "it is not a CSV file with the columns " needed)
    if (!rows)
        refuse(0, "it holds no results")
    if (is_unended && line_of[rows] == NR && count < columns && needed ~ /source/)
        refuse(NR, "the file is cut short in the middle of a row")
    for (r = 0; r <= rows; r++)
        print_row(r)
}
