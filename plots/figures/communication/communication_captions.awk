titled("bytes", "Bytes against rank count") {
    claim(at("replicated", 32768) >= at("replicated", 4), "Atom decomposition (replicated) never gets cheaper.")
    claim(near(slope("cyclic", 256, 16384), -0.5, 0.05), "Force decomposition (cyclic) falls as 1/√P.")
    claim(at("midpoint", 64) < at("nt", 64) && at("eighth-shell", 64) < at("nt", 64), "On 64 ranks, midpoint and the eighth shell receive the least.")
    claim(slope("half-shell", 8192, 32768) > -0.3 && slope("nt", 8192, 32768) < -0.45 && at("nt", 32768) < at("midpoint", 32768),
          "On many ranks the shells' fall slows, and NT passes them.")
    fact("On 32768, NT receives " at("nt", 32768) " bytes, and replicated " at("replicated", 32768) " bytes.")
}

titled("messages", "Messages against rank count") {
    claim(near(slope("replicated", 256, 16384), 1, 0.05) && near(slope("cyclic", 256, 16384), 0.5, 0.05), "They grow as P under replicated, and as √P under cyclic.")
    claim(at("half-shell", 32768) > 5 * at("half-shell", 256) && at("half-shell", 32768) > 2 * at("nt", 32768),
          "Small boxes have many others within reach, so the half shell's grow too, and end far above NT's.")
    fact("A collective counts as a message for each pair of ranks, and a rank with no atoms sends none.")
}

titled("traffic", "Who talks to whom") {
    ranks = most("from") + 1
    fact("A square is coloured if its column's rank sends positions to its row's.")
    claim(rows("method=replicated") == ranks * (ranks - 1), "Under replicated, all talk to all.")
    claim(rows("method=ring") == ranks && least("kilobytes", "method=ring") > 10 * most("kilobytes", "method=replicated"), "In the ring, a rank has one very busy link.")
    fact("A rank hears from " two_digits(rows("method=cyclic") / ranks) " others under cyclic, " two_digits(rows("method=half-shell") / ranks) \
         " under the half shell and " two_digits(rows("method=nt") / ranks) " under NT.")
}

titled("weak-scaling", "Weak scaling") {
    fact("The system grows with the machine.")
    claim(near(slope("half-shell", 8, 256), 0, 0.05) && near(slope("nt", 8, 256), 0, 0.05), "From 8 ranks on, the methods that divide space hold their bytes steady.")
    claim(near(slope("replicated", 16, 256), 1, 0.1) && near(slope("cyclic", 16, 256), 0.5, 0.1), "Those of replicated grow as P, and those of cyclic about as √P.")
}

titled("imports", "Where neutral territory wins") {
    count = cells("side_over_cutoff", "method=nt", sides)
    cells("counted", "method=nt", nt)
    cells("counted", "method=midpoint", midpoint)
    cells("counted", "method=half-shell", shell)
    for (k = 1; k <= count; k++) {
        wrong_side += (nt[k] < midpoint[k]) != (sides[k] < 1.22)
        beaten += shell[k] > nt[k] && shell[k] > midpoint[k]
    }
    claim(beaten == count, "The half shell imports the most at every size drawn.")
    claim(!wrong_side, "Midpoint imports the least for large boxes, and NT for those whose side is under 1.22 cutoffs.")
    fact("In the smallest boxes, NT imports " sprintf("%.0f", nt[count]) " atoms and the half shell " sprintf("%.0f", shell[count]) ".")
}
