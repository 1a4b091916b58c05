# Holds what the panel showed (the second file; see panel_driver.js) to the ledgers (the first).
BEGIN { FS = "," }

FILENAME == ARGV[1] {
    if ($3 == "positions" || $3 == "forces") {
        size[$1 "," $2] = $2
        stage = $3 == "positions" ? 2 : 4
        messages[$1 "," $2, stage, $4, $5] = $6
        bytes[$1 "," $2, stage, $4, $5] = $7
    }
    next
}

function expect(what, shown, wanted) {
    if (shown != wanted && !(run in fault))
        fault[run] = sprintf("rank %d, stage %d: %s is %s, not %s", rank, stage, what, shown, wanted)
}

# The bytes between two ranks in the stages from `first` to the current one.
function flow(from, to, first,    sum) {
    for (sum = 0; first <= stage; first++)
        sum += bytes[run, first, from, to]
    return sum
}

$1 == "@shown" {
    run = $2 "," $3; rank = $4; stage = $5
    seen[run] += !visited[run, rank, stage]++
    received = sent = arrivals = partners = 0
    sources = targets = ""
    for (other = 0; other < $3; other++) {
        received += flow(other, rank, 1)
        sent += flow(rank, other, 1)
        partners += (flow(other, rank, 1) + flow(rank, other, 1) > 0)
        for (k = 1; k <= stage; k++)
            arrivals += messages[run, k, other, rank]
        sources = sources (flow(other, rank, stage == 5 ? 1 : stage) ? other ";" : "")
        targets = targets (flow(rank, other, stage == 5 ? 1 : stage) ? other ";" : "")
    }
    expect("bytes in", $6, received)
    expect("bytes out", $7, sent)
    expect("messages in", $8, arrivals)
    expect("partners", $9, partners)
    expect("the owned atoms drawn", $13, $11)
    expect("whether there are pairs", ($12 > 0), (stage >= 3))
    expect("the senders", $15, sources)
    expect("the receivers", $16, targets)
    if (stage <= 2)
        expect("imports", $10, received / 24)
    if (stage == 2 && $2 != "block") # it receives some atoms twice
        expect("the imports drawn", $14, $10)
}

END {
    for (run in size) {
        expect("the number of views", seen[run] + 0, 5 * size[run])
        print (run in fault ? "FAIL" : "ok"), run, "shows its ledger", (run in fault ? fault[run] : "")
        runs++
    }
    print (runs >= 9 ? "ok" : "FAIL"), "there are ledgers to compare with"
}
