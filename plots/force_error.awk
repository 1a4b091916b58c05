# force_error.awk REFERENCE OTHER: the largest difference between two files of forces (or of an
# FFT's points), over the largest value in the first; or over 1 if that is less, as on a lattice,
# where forces are all round-off. Unless both hold finite numbers for the same atoms, it prints
# the reason on standard error instead, and fails.
# With -v rms=1 it prints the RMS difference, over the first file's RMS value.
function magnitude(x) {
    return x < 0 ? -x : x
}

function refuse(reason) {
    print reason | "cat >&2"
    exit 1
}

# As is_finite in csv.awk, whose rules would read these files as CSV.
function finite(text, path) {
    if (text !~ /^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE](-[0-9]+|\+?[0-2]?[0-9]?[0-9]))?$/)
        refuse(path ", line " lines ": '" text "' is not a finite number")
    return text + 0
}

function compare(left, right,    a, b, count, k, wanted, error) {
    count = split(left, a, " ")
    if (count == 0 || split(right, b, " ") != count || (count == 4 && a[1] "" != b[1] ""))
        refuse(ARGV[2] ", line " lines ": '" right "' does not go with '" left "'")
    for (k = count == 4 ? 2 : 1; k <= count; k++) {
        wanted = finite(a[k], ARGV[1])
        error = magnitude(finite(b[k], ARGV[2]) - wanted)
        scale = magnitude(wanted) > scale ? magnitude(wanted) : scale
        worst = error > worst ? error : worst
        wanted_squares += wanted * wanted
        error_squares += error * error
    }
}

BEGIN {
    scale = 1
    while ((getline line <ARGV[1]) > 0)
        reference[++total] = line
    close(ARGV[1])
    if (total == 0)
        refuse(ARGV[1] " is missing or empty")
    while ((getline line <ARGV[2]) > 0)
        if (++lines <= total)
            compare(reference[lines], line)
    if (lines != total)
        refuse(ARGV[2] " has " (lines + 0) " lines, and should have " total)
    if (rms && wanted_squares == 0)
        refuse(ARGV[1] " has no forces")
    printf "%.3g\n", rms ? sqrt(error_squares / wanted_squares) : worst / scale
}
