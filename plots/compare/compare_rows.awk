# The results that can be plotted, with two more columns: the seconds of a step or of a transform,
# where they say something of scaling; and 1 if a prediction is for another network than the first.
!has_header++ { print csv_join(csv_name, csv_columns) ",seconds,elsewhere" }

function warn(text) {
    if (!has_warned[text]++)
        print text | "cat >&2"
}

# A method of the user's own gets a spare colour, if the row comes from a program.
get("method") !~ /^[a-z0-9-]+$/ || (get("program") == "" && !(get("method") in colour)) {
    warn("The plots leave out " get("method") ", which has no colour in style.gp.")
    next
}

# A title names one network, so the predictions for any other must not join its curves.
function is_elsewhere(    network, question, method) {
    if (get("predicted.step") == "")
        return 0
    network = get("predicted.network") SUBSEP get("predicted.latency") SUBSEP get("predicted.bandwidth") SUBSEP get("predicted.pair_time")
    if (get("predicted.copy_bandwidth") + 0 > 0)
        network = network SUBSEP get("predicted.ranks_per_node") SUBSEP get("predicted.message_time")
    question = get("case") SUBSEP get("x")
    if (!(question in first_network))
        first_network[question] = network
    method = get("method") SUBSEP question
    if (network == first_network[question] && !(method in in_blocks))
        in_blocks[method] = get("predicted.placement") == "blocks"
    if (network == first_network[question] && in_blocks[method] == (get("predicted.placement") == "blocks"))
        return 0
    warn("The plots of predicted time are for the first network, and leave out the others.")
    return 1
}

get("source") != "counted" && timed == "" { timed = get("source") }

get("source") != "counted" && get("source") != timed {
    warn("The plots show the " timed " runs, and leave out the others.")
    next
}

{
    has_steps = is_finite(get("steps")) && get("steps") + 0 > 0
    seconds = get(has_steps ? "time.loop" : "time.transform")
    seconds = is_finite(seconds) ? seconds / (has_steps ? get("steps") : 2) : ""
    if (get("source") == "counted" || get("oversubscribed") == "true" || get("busy") == "true")
        seconds = ""
    print csv_line "," seconds "," is_elsewhere()
}
