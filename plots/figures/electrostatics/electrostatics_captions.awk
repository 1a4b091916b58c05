function least_error(method) {
    return least("error", "method=" method)
}

# The first setting that is so accurate, or else for ever.
function time_to_reach(wanted, method,    error, time, count, k) {
    count = cells("error", "method=" method, error)
    cells("milliseconds", "method=" method, time)
    for (k = 1; k <= count; k++)
        if (error[k] <= wanted)
            return time[k]
    return 1e99
}

# How many times longer the largest system takes than the smallest, which has an eighth of its charges.
function growth(method) {
    return cell("milliseconds", "charges=13824, method=" method) / cell("milliseconds", "charges=1728, method=" method)
}

get("change") ^ 2 > largest_change[get("every")] ^ 2 { largest_change[get("every")] = sqrt(get("change") ^ 2) }

titled("coulomb-error", "What accuracy costs") {
    fact("Along a curve, one method is asked for more accuracy.")
    claim(least_error("cutoff") > 0.01 && least_error("pm") > 0.01, "A cutoff alone, or a mesh alone (pm), stays wrong by over 1%.")
    claim(least_error("ewald") < 1e-5 && least_error("p3m") < 1e-5 && least_error("pme") < 1e-5, "The three that add a near part to a far part get below 1e-05.")
    claim(time_to_reach(least_error("barnes-hut"), "fmm") < time_to_reach(least_error("barnes-hut"), "barnes-hut"),
        "In an open box, multipoles (fmm) beat Barnes-Hut's best error, and in less time.")
}

titled("coulomb-growth", "How the cost grows") {
    fact("For 8 times the charges, a cost of N² grows 64 times, and one of N grows 8 times.")
    fact(sprintf("Here the direct sum grows %.0f times, Ewald's %.0f, multipoles (fmm) %.0f and particle-mesh Ewald (pme) %.0f.",
        growth("direct"), growth("ewald"), growth("fmm"), growth("pme")))
    claim(growth("direct") > 1.3 * growth("fmm") && growth("ewald") > 1.3 * growth("pme"), "So fmm gains on the direct sum, and pme on Ewald's.")
}

titled("respa", "Multiple time steps") {
    fact("The mesh's force changes slowly, so r-RESPA applies it less often. The total energy should not change.")
    claim(largest_change[4] < 1.5, "With that force every 2 fs, or every fourth step, it stays within " two_digits(largest_change[4]) " kcal/mol.")
    claim(largest_change[10] > 2 * largest_change[4], "Every 5 fs is too seldom: it strays by " two_digits(largest_change[10]) " kcal/mol.")
}
