# rms_error.awk TRUE OTHER: the RMS difference of two --forces files, over the first's RMS force.
NR == FNR {
    for (k = 2; k <= 4; k++)
        force2 += (truth[$1, k] = $k) ^ 2
    atoms++
    next
}

{
    for (k = 2; k <= 4; k++)
        error2 += ($k - truth[$1, k]) ^ 2
    is_spoilt = is_spoilt || /[nN]/
}

END { printf "%.3g\n", (NR != 2 * atoms || is_spoilt ? 1e300 : sqrt(error2 / force2)) }
