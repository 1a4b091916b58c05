# From an --energies file: the total's mean over the last fifth of the run, less the first fifth's,
# for each of `atoms`. Fails unless there are five rows or more, all finite.
{
    is_spoilt = is_spoilt || !is_finite(get("total"))
    energy[++count] = get("total")
}

END {
    if (is_spoilt || count < 5)
        exit 1
    fifth = int(count / 5)
    for (k = 1; k <= fifth; k++)
        sum += energy[count + 1 - k] - energy[k]
    print sum / fifth / atoms
}
