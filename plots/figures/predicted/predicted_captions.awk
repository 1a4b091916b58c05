# For each column of predictions: how many are within a factor of two, and the largest error in per cent.
get("measured") + 0 > 0 {
    for (formula in csv_place) {
        ratio = get(formula) / get("measured")
        within_two[formula] += ratio >= 0.5 && ratio <= 2
        error = 100 * (ratio > 1 ? ratio - 1 : 1 - ratio)
        worst_error[formula] = error > worst_error[formula] ? error : worst_error[formula]
    }
}

titled("predicted-published", "Is the formula right?") {
    fact("Of " rows() " times that GROMACS logged, the textbook's formula predicts " within_two["textbook"] " within a factor of two, and the formula with nodes " within_two["predicted"] ".")
    claim(within_two["predicted"] >= 0.75 * rows() && within_two["textbook"] < 0.25 * rows(), "A model of a real machine needs its nodes, whose ranks share a link, and a cost for each message.")
}

titled("predicted-lammps", "Is a whole step right?") {
    claim(worst_error["predicted"] <= 15, "With the time for a pair that LAMMPS had on a full node, all " rows() " predictions are within 15% of its step.")
    fact(sprintf("With the time for a pair on one rank, they are off by up to %.0f%%.", worst_error["priced_alone"]))
    fact("This is one method, and it has not yet stalled. No measurement confirms the order of the methods, or where each stalls.")
}

function peak(method) {
    return most("speed_up", "method=" method)
}

titled("predicted-speed-up", "Where each method stalls") {
    claim(at("replicated", 32) > 0.9 * peak("replicated") && at("ring", 32768) < 1, "Replicated gains nothing past a few dozen ranks, and the ring ends slower than one rank.")
    fact(sprintf("The speed-up is at most %.0f for replicated, %.0f for cyclic, %.0f for the half shell and %.0f for NT.", peak("replicated"), peak("cyclic"), peak("half-shell"), peak("nt")))
    claim(peak("nt") > 0.8 * most("speed_up") && peak("eighth-shell") > 0.8 * most("speed_up"), "The eighth shell, staged, ties with NT.")
    fact("No measurement confirms this ranking, or where each stalls.")
}

function phase(name, method, ranks) {
    return cell(name, "method=" method ", ranks=" ranks)
}

# The fewest ranks on which the positions and forces take longer than the pairs.
function crossing(method,    ranks) {
    for (ranks = 1; ranks < 32768 && phase("positions_and_forces", method, ranks) < phase("pairs", method, ranks); ranks *= 2)
        continue
    return ranks
}

titled("predicted-phases", "Time by phase") {
    claim(phase("pairs", "replicated", 1024) < phase("pairs", "replicated", 1) / 100 && phase("pairs", "nt", 1024) < phase("pairs", "nt", 1) / 100 &&
          phase("pairs", "half-shell", 1024) < phase("pairs", "half-shell", 1) / 100, "More ranks share out the pairs under every method.")
    claim(crossing("replicated") < crossing("nt") && crossing("nt") < 32768 && crossing("half-shell") < 32768,
          "Sending positions and forces takes longer than the pairs from " crossing("replicated") " ranks on under replicated, from " \
          crossing("half-shell") " under the half shell, and from " crossing("nt") " under NT.")
}

titled("predicted-fastest", "Which is fastest, on how many ranks?") {
    fact("Each square names the fastest of the same six methods. Take the others within a fifth of it as ties. A blank square was not counted. No measurement confirms this order.")
    claim(rows("method=nt, atoms=131072") + rows("method=eighth-shell, atoms=131072") == rows("atoms=131072"), "Neutral territory wins the largest system.")
    claim(rows("method=cyclic") && most("atoms", "method=cyclic") <= 2048, "Cyclic wins no system of more than 2048 atoms.")
}

function halo(method, kind, ranks) {
    return at(method, ranks, "halo " kind)
}

titled("predicted-halos", "When does staging win?") {
    claim(halo("half-shell", "staged", 32) >= halo("half-shell", "direct", 32), "On few ranks, it gains nothing.")
    claim(halo("half-shell", "staged", 32768) < 0.7 * halo("half-shell", "direct", 32768), "On many, it saves much of the half shell's time.")
    fact("On 32768 ranks the half shell takes " two_digits(halo("half-shell", "direct", 32768)) " ms, or " two_digits(halo("half-shell", "staged", 32768)) " ms if it is staged. NT takes " \
         two_digits(halo("nt", "direct", 32768)) " ms.")
}

function mesh_share(ranks,    k, step, mesh) {
    for (k = 3; k <= csv_columns; k++) {
        step += cell(csv_name[k], "ranks=" ranks)
        mesh += csv_name[k] ~ /^(mesh|fft|transpose)$/ ? cell(csv_name[k], "ranks=" ranks) : 0
    }
    return sprintf("%.0f", 100 * mesh / step) + 0
}

titled("predicted-water", "What limits a step of water?") {
    fact("The mesh and its FFT are " mesh_share(1) "% of a step on one rank, and " mesh_share(896) "% on 896.")
    for (k = 3; k <= csv_columns; k++)
        dearer += cell(csv_name[k], "ranks=896") > cell("mesh", "ranks=896")
    claim(!dearer && cell("fft", "ranks=896") < cell("mesh", "ranks=896") / 10, "There the top curve is the mesh, which must travel to the FFT's ranks and back. The FFT's arithmetic is far cheaper.")
}
