# The power of N by which a search's distance tests grow.
function growth(search) {
    return last_slope("atoms", "distance_tests", "search=" search)
}

function over_formula(atoms) {
    return two_digits(cell("distance_tests", "search=all-pairs, atoms=" atoms) / (atoms ^ 2 / 2))
}

function step_time(search) {
    return two_digits(cell("milliseconds", "search=" search))
}

titled("searches", "Four ways to find the neighbours") {
    claim(growth("all-pairs") > 1.65 && growth("verlet") > 1.65, "All-pairs' tests grow nearly as N², as do those of verlet, whose rebuilds test all pairs.")
    claim(near(growth("cell"), 1, 0.25) && near(growth("cell-verlet"), 1, 0.25), "With cells, they grow about as N.")
    fact("The periodic copies make all-pairs " over_formula(least("atoms")) " times N²/2 at the left, and " over_formula(most("atoms")) " times at the right.")
    fact("There a step takes " step_time("all-pairs") " ms by all-pairs, and " step_time("cell-verlet") " ms by cell-verlet.")
}

titled("skin", "Choosing the skin") {
    thin = "skin=" least("skin")
    thick = "skin=" most("skin")
    claim(cell("search", thin) > 2 * least("search"), "A thin skin must be rebuilt so often that building lists is dear.")
    claim(cell("pair", thick) > 1.3 * least("pair"), "A thick one fills the list with pairs beyond the cutoff, so the forces take longer.")
    claim(1.1 * least("loop") < cell("loop", thin) && 1.1 * least("loop") < cell("loop", thick), "The best lies between.")
    fact("The fastest step here takes " two_digits(least("loop")) " ms.")
}

titled("speed-up", "Speed-up on this machine") {
    ranks = most("ranks")
    fact("Each method is compared with its own time on one rank, on as many ranks as there are cores.")
    claim(ranks > 1 && least("speed_up", "ranks=" ranks) > 1.1, "Every method gains.")
    fact("The speed-ups lie between " two_digits(least("speed_up", "ranks=" ranks)) " and " two_digits(most("speed_up", "ranks=" ranks)) ", where the ideal is " ranks ".")
    if (ranks > 1)
        fact("The half shell takes its faster route, which is " substr(cell("route", "method=half-shell"), length("faster ") + 1) " here.")
}

get("integrate") != "" {
    computing = get("pair") + get("search") + get("integrate")
    mostly_computing += computing > 0.55 * (computing + get("positions") + get("forces") + get("migration_and_control"))
}

titled("phases", "Where the time goes") {
    fact("Blue and grey are computing. The rest is sending positions, returning forces and handing atoms over, with the waits. Each part is the slowest rank's.")
    claim(mostly_computing == rows(), "On so few ranks, computing is most of a step under every method.")
}
