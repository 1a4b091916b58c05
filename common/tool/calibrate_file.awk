# From the rows of mdlab calibrate --write to a machine file. They are mdlab-ping's, and then a count of
# the work and some timed runs for three systems: the liquid and water on one rank, and the liquid on all.
function put(name, value, remark) {
    is_wrong += !(value > 0)
    printf "%-20s = %.4g%s\n", name, value, remark ? "   # " remark : ""
}

function put_measured(name, stand_in, remark) {
    if (get(name) != "")
        put(name, number(name) + 0)
    else
        put(name, stand_in + 0, "not measured, " remark)
}

BEGIN { phases = split("pair search bonded mesh fft", phase, " ") }

!rows++ {
    is_wrong = get("ranks") != ranks
    print "# Measured by mdlab calibrate on " ranks " ranks, in seconds and bytes a second."
    if (is_busy)
        print "# Other work disturbed the times."
    put("ranks_per_node", number("ranks_per_node") + 0, "as many as the launcher put on the first node")
    put("measured_nodes", 1 + (get("latency") != ""))
    remark = "as all ranks were on one node; taken from within it"
    put_measured("latency", number("node_latency"), remark)
    put_measured("bandwidth", number("ranks_per_node") * number("copy_bandwidth"), remark)
    put("message_time", number("message_time") + 0)
    if (get("message_bytes") != "")
        put_measured("message_bytes")
    remark = "as the first node had one rank; taken from the link"
    put_measured("node_latency", number("latency"), remark)
    put_measured("copy_bandwidth", number("bandwidth"), remark)
}

get("source") == "counted" {
    systems++
    for (p = 1; p <= phases; p++)
        pieces[phase[p]] = 1e9 * get("predicted.time_" phase[p])
}

# The seconds for one piece of work in the best run, as other work can only slow a run.
get("time.loop") != "" {
    for (p = 1; p <= phases; p++)
        if (pieces[phase[p]] > 0) {
            each = number("time." phase[p]) / get("steps") / pieces[phase[p]]
            if (!((systems, phase[p]) in best) || each < best[systems, phase[p]])
                best[systems, phase[p]] = each
        }
}

END {
    put("pair_time", best[3, "pair"], "with all ranks at work")
    pair_time = best[1, "pair"] > 0 ? best[1, "pair"] : 1
    put("work_of_finding", best[1, "search"] / pair_time)
    put("work_of_charged_pair", best[2, "pair"] / pair_time)
    put("work_of_term", best[2, "bonded"] / pair_time)
    put("work_of_spline_point", best[2, "mesh"] / pair_time)
    put("work_of_fft_stage", best[2, "fft"] / pair_time)
    if (is_wrong) {
        print "mdlab: the runs gave no usable times, so nothing is written; try again on an idle machine, and check the launcher with mdlab doctor" | "cat >&2"
        exit 1
    }
}
