function multiple(method, ranks) {
    return two_digits(at(method, ranks) / at("bound", ranks))
}

titled("bound", "How far from the best possible?") {
    claim(multiple("nt", 32768) < multiple("nt", 4096) && multiple("nt", 32768) > 1, "Past 4096 ranks, NT still comes closer to the bound.")
    claim(multiple("half-shell", 32768) > multiple("half-shell", 4096), "The half shell then moves away from it.")
    fact("From 4096 to 32768 ranks, NT goes from " multiple("nt", 4096) " to " multiple("nt", 32768) " times the bound, and the half shell from " \
         multiple("half-shell", 4096) " to " multiple("half-shell", 32768) " times. On few ranks the bound is zero, and is not drawn.")
}

# With 16 copies, over that with one.
function change(cost) {
    return cell(cost, "copies=16") / cell(cost, "copies=1")
}

titled("teams", "Memory for bytes") {
    fact("One copy is the ring, and 16 are a force decomposition.")
    claim(change("kilobytes") < 0.5 && change("memory_kilobytes") > 2,
          "Between them, a rank's bytes fall " two_digits(1 / change("kilobytes")) " times and its memory grows " two_digits(change("memory_kilobytes")) " times.")
    fact("A step takes " two_digits(cell("milliseconds", "copies=1")) " ms with one copy, and " two_digits(least("milliseconds")) " ms at best.")
}

function power(method) {
    return cell("bytes", "method=" method)
}

titled("exponents", "The chapter's table, counted") {
    claim(near(power("replicated"), 0, 0.05) && near(power("cyclic"), -0.5, 0.05), "The bytes of atom and force decomposition follow the theory.")
    fact("For the methods that divide space, the theory is a range: from boxes much wider than the reach to much thinner ones.")
    claim(power("nt") == least("bytes") && power("nt") > -2 / 3, "NT's bytes fall fastest.")
}

function gain(method) {
    return two_digits(at(method, 128000) / at(method, 2000))
}

titled("isoefficiency", "How fast must the system grow?") {
    fact("With 64 times the atoms, NT can use " gain("nt") " times the ranks at half efficiency, the half shell " gain("half-shell") " times, cyclic " gain("cyclic") " times and replicated " gain("replicated") " times.")
    claim(gain("replicated") < 2 && gain("nt") > 4 * gain("replicated"), "A larger system hardly helps an atom decomposition.")
    fact("The half shell takes its faster route.")
}
