# The largest difference between two --forces files, over the largest force in the first; or
# over 1 if that is less, as on a perfect lattice, where the forces are all round-off.
function magnitude(x) {
    return x < 0 ? -x : x
}

NR == FNR {
    for (k = 2; k <= 4; k++) {
        reference[$1, k] = $k
        if (magnitude($k) > scale)
            scale = magnitude($k)
    }
    next
}

{
    for (k = 2; k <= 4; k++)
        if (magnitude($k - reference[$1, k]) > worst)
            worst = magnitude($k - reference[$1, k])
}

END {
    printf "%.3g\n", worst / (scale > 1 ? scale : 1)
}
