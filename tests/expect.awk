# Holds each row of a batch's results to its case. An expectation is one of
#
#     KEY=VALUE   KEY<VALUE   KEY>VALUE   KEY~VALUE[:TOLERANCE]   (relative; 1e-10 by default)
#     forces=FILE                         (those that --forces wrote match the file's to 1e-10)
#
# A value is a number, a text, another key, or ^ for the same key in the row before.

function abs(x) {
    return x < 0 ? -x : x
}

function forces_match(reference, path,    a, b, left, right, k, scale, worst, lines) {
    for (scale = 1; (getline a <reference) > 0; lines++) {
        if ((getline b <path) <= 0 || split(a, left, " ") != split(b, right, " ") || left[1] != right[1])
            worst = 1e300
        for (k = 2; k <= 4; k++) {
            scale = abs(left[k]) > scale ? abs(left[k]) : scale
            worst = abs(left[k] - right[k]) > worst ? abs(left[k] - right[k]) : worst
        }
    }
    close(reference)
    close(path)
    actual = worst / scale
    return lines > 0 && actual < 1e-10
}

function is_met(expectation, command,    key, relation, parts, wanted, tolerance) {
    match(expectation, /[=<>~]/)
    key = substr(expectation, 1, RSTART - 1)
    relation = substr(expectation, RSTART, 1)
    tolerance = split(substr(expectation, RSTART + 1), parts, ":") > 1 ? parts[2] : 1e-10
    wanted = parts[1] == "^" ? before[key] : parts[1] in csv_place ? get(parts[1]) : parts[1]
    if (key == "forces")
        return match(command, /--forces [^ ]*/) && forces_match(wanted, substr(command, RSTART + 9, RLENGTH - 9))
    actual = get(key)
    if (actual == "" || wanted == "")
        return 0
    if (relation == "=")
        return actual ~ /^[-0-9.e+]+$/ ? actual + 0 == wanted + 0 : actual == wanted
    if (relation == "~")
        return abs(actual - wanted) <= tolerance * abs(wanted)
    return relation == "<" ? actual + 0 < wanted + 0 : actual + 0 > wanted + 0
}

(getline line <cases) > 0 {
    split(line, halves, / *\| */)
    count = split(halves[2], expectations, " ")
    faults = ""
    for (e = 1; e <= count; e++)
        if (!is_met(expectations[e], halves[1]))
            faults = faults "\n    wanted " expectations[e] ", got " actual
    if (count > 0) # a case without expectations only prepares for the next
        print (faults == "" ? "ok " : "FAIL ") ranks " ranks: " halves[1] faults
    for (column in csv_place)
        before[column] = get(column)
}

END {
    while ((getline line <cases) > 0)
        print "FAIL " ranks " ranks: " line ": no result"
}
