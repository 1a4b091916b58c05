function best(method) {
    return least("milliseconds", "method=" method)
}

titled("predicted-here", "If this machine had more cores") {
    fact("The lines use its own latency, bandwidth and time for a pair.")
    if (rows("source=measured, method=nt, ranks=2"))
        fact("On two ranks, a real run of NT took " two_digits(cell("milliseconds", "source=measured, method=nt, ranks=2") / cell("milliseconds", "source=predicted, method=nt, ranks=2")) " times the predicted time.")
    claim(best("nt") < best("replicated") / 2, "NT would go much further than replicated.")
    fact("At best, their steps would take " two_digits(best("nt")) " ms and " two_digits(best("replicated")) " ms.")
}

titled("memory", "Memory against rank count") {
    claim(slope("replicated", 256, 4096) > -0.1, "Replicated keeps all atoms on every rank, so its memory levels off.")
    claim(slope("ring", 256, 4096) < -0.7, "The ring has no such copy, and its memory keeps falling.")
    fact("On 1024 ranks they need " at("replicated", 1024) " bytes and " at("ring", 1024) " bytes.")
}
