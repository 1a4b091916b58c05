# A table from the experiment's timelines, and then its results.
get("mode") != "" {
    rows[get("mode")]++
    waited[get("mode"), rows[get("mode")]] = get("waited")
    took[get("mode"), rows[get("mode")]] = get("milliseconds")
    next
}

function last_quarter(values, mode,    k, sum, count) {
    for (k = rows[mode]; k > int(rows[mode] * 3 / 4); k--) {
        sum += values[mode, k]
        count++
    }
    return sum / count
}

!has_heading++ {
    printf "%-10s %10s %12s %14s   (simulated; the last quarter of the steps)\n", "balance", "efficiency", "ms in a step", "ms waited, all"
}

{
    mode = get("balance.method")
    printf "%-10s %10.3f %12.2f %14.1f\n", mode, get("balance.efficiency"), last_quarter(took, mode), last_quarter(waited, mode)
}

END {
    print "The paper's efficiency with both is 0.89 to 0.94."
}
