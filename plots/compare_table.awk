# The table that mdlab compare prints, from its CSV.
BEGIN {
    form = "%-13s %5s %10s %10s %8s %8s %9s %9s %8s %8s %9s\n"
}

get("source") != "counted" && get("atoms") != "" {
    if (!rows++) {
        printf "\n%d atoms, %d steps, %s. For each rank and step, between rebuilds:\n\n",
            get("atoms"), get("steps"), get("source")
        printf form, "", "", "", "model", "", "", "imported", "pair", "memory", "force", "loop "
        printf form, "method", "ranks", "bytes", "bytes", "messages", "partners", "atoms",
            "imbalance", "MB", "error", "seconds "
    } else if (get("ranks") != ranks) {
        print ""
    }
    ranks = get("ranks")
    is_crowded = get("oversubscribed") == "true"
    wraps = get("model.valid") != "true"
    any_crowded += is_crowded
    any_wraps += wraps
    printf form, get("method"), ranks, sprintf("%.0f", get("per_rank.bytes")),
        sprintf(wraps ? "(%.0f)" : "%.0f", get("model.bytes")),
        sprintf("%.1f", get("per_rank.messages")), sprintf("%.1f", get("per_rank.partners")),
        sprintf("%.1f", get("imported.mean")), sprintf("%.2f", get("pair_imbalance")),
        sprintf("%.2f", get("memory.max") / 1e6),
        get("force_error") == "" ? "-" : sprintf("%.0e", get("force_error")),
        sprintf("%.3f%s", get("time.loop"), is_crowded ? "*" : " ")
}

get("source") != "counted" && get("points") != "" {
    fft_form = "%-10s %5s %10s %10s %10s %8s %8s %6s %5s %7s %10s\n"
    if (!fft_rows++) {
        printf "\n%s points, %s. For each rank, in one transform:\n\n", get("size"), get("source")
        printf fft_form, "method", "ranks", "bytes", "model", "restoring", "messages", "partners",
            "stages", "idle", "error", "pair, ms "
    }
    any_crowded += is_crowded = get("oversubscribed") == "true"
    printf fft_form, get("method"), get("ranks"), sprintf("%.0f", get("per_rank.bytes")),
        sprintf("%.0f", get("model.bytes")), sprintf("%.0f", get("restore.bytes") / get("ranks")),
        sprintf("%.1f", get("per_rank.messages")), sprintf("%.1f", get("per_rank.partners")),
        get("stages"), get("idle_ranks"),
        get("output_error") == "" ? "-" : sprintf("%.0e", get("output_error")),
        sprintf("%.2f%s", 1000 * get("time.transform"), is_crowded ? "*" : " ")
}

END {
    if (fft_rows)
        print "\nRestoring the natural order is part of the bytes. The error is against one rank."
    if (rows)
        print "\nPair imbalance is the busiest rank over the mean. Force error is against one rank."
    if (any_wraps)
        print "() The formula does not hold: the import region wraps round the box, or the boxes were resized."
    if (any_crowded)
        print "*  More ranks than cores: the bytes are exact, but the time says nothing of scaling."
}
