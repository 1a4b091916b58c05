# From an --energies file: how far a straight line through `column` moves over the run, over the
# scatter about that line.
{
    t[++count] = get("time")
    e[count] = get(column)
    mean_t += t[count]
    mean_e += e[count]
}

END {
    for (k = 1; k <= count; k++) {
        both += (t[k] - mean_t / count) * (e[k] - mean_e / count)
        spread += (t[k] - mean_t / count) ^ 2
    }
    slope = both / spread
    for (k = 1; k <= count; k++)
        scatter += (e[k] - mean_e / count - slope * (t[k] - mean_t / count)) ^ 2 / count
    print (slope < 0 ? -slope : slope) * (t[count] - t[1]) / sqrt(scatter)
}
