# Bytes for a rank and a step, in all phases: from the windows' results, and then from counted ones.
function bytes(    phases, count, k, sum) {
    count = split("positions forces migration bonded mesh transpose control", phases, " ")
    for (k = 1; k <= count; k++)
        sum += get("comm." phases[k] ".bytes")
    return sum / get("ranks") / get("steps")
}

get("source") != "counted" {
    windows++
    own += bytes()
}

get("source") == "counted" {
    rows = rows sprintf("%s,counted,%.0f\n", get("method"), bytes())
}

END {
    printf "method,source,bytes\nwindows,measured,%.0f\n%s", own / windows, rows
}
