# The busiest rank's pairs over the mean, averaged over the second half of a film.
function late_load(film,    loads, count, k, sum) {
    count = cells("busiest", "film=" film, loads)
    for (k = int(count / 2) + 1; k <= count; k++)
        sum += loads[k]
    return count ? sprintf("%.1f", sum / (count - int(count / 2))) + 0 : cell("busiest", "film=" film)
}

titled("player", "A run, atom by atom") {
    equal = late_load("Equal boxes")
    moved = late_load("Planes that move")
    cut = late_load("Recursive bisection")
    fact("Over the second half of the run, the busiest rank averages " equal " times the mean with equal boxes, " moved " with planes that move, and " cut " with bisection.")
    claim(moved < 0.9 * equal, "Moving the planes shares the pairs more evenly.")
    claim(cut < 0.9 * moved && cut < 0.9 * equal, "Bisection shares them best.")
}
