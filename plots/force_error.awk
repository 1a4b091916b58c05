# The largest difference between two files of forces (or of an FFT's points), over the largest
# value in the first; or over 1 if that is less, as on a lattice, where forces are all round-off.
function magnitude(x) {
    return x < 0 ? -x : x
}

NR == FNR {
    for (k = NF == 4 ? 2 : 1; k <= NF; k++) {
        reference[FNR, k] = $k
        if (magnitude($k) > scale)
            scale = magnitude($k)
    }
    next
}

{
    for (k = NF == 4 ? 2 : 1; k <= NF; k++)
        if (magnitude($k - reference[FNR, k]) > worst)
            worst = magnitude($k - reference[FNR, k])
}

END {
    printf "%.3g\n", worst / (scale > 1 ? scale : 1)
}
