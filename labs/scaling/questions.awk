# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    cells = draw(9, 14)
    atoms = 4 * cells ^ 3
    ranks = one_of("12 18 24 36")
    few = one_of("2 4")
    latency = draw(4, 40)
    bandwidth = 50 * draw(2, 20)
    system_options = "--cells " cells " --rebuild-every 1000"
    network = "--network " latency "e-6," bandwidth "e6"
    ring = system_options " --method ring --newton off"
    subbox = system_options " --method subbox"
    given("Your system is " atoms " atoms: " system_options)
    given("Your network has a latency of " latency " microseconds, and carries " bandwidth " million bytes a second.")
    given("As an option, that is " network)

    bytes = 24 * atoms * (1 - 1 / ranks)
    ask("ring_bytes", "1. On paper: how many bytes does a rank of the ring receive in a step, on " ranks " ranks?", bytes, 0.002)
    ask("ring_time", "2. On paper: how many microseconds does that step take?", 0.003 * 54 * atoms / ranks + (ranks - 1) * latency + bytes / bandwidth, 0.02)
    ask("ring_best", "3. On paper: on how many ranks is the ring's step shortest? Take any number of ranks, and not only whole ones. Leave out the bytes.", sqrt(0.003 * 54 * atoms / latency), 0.03)
    ask("measured_bytes", "4. Measure: how many bytes does a rank of subbox receive in the first step, on " few " ranks?", ran("per_rank.bytes", 1, subbox " --count-ranks " few), 0.002)
    many = one_of("216 343 512 729")
    ask("counted_bytes", "5. Count: and on " many " ranks?", ran("per_rank.bytes", 1, subbox " --count-ranks " many), 0.002)
    ask("subbox_best", "6. Count: on which power of two, from 1 to 4,096 ranks, is subbox's predicted step shortest, on your network?", fastest(subbox " " network))
    ask("subbox_latency", "7. Count: how many microseconds of its step on " many " ranks are latency?", ran("predicted.rounds", latency, subbox " " network " --count-ranks " many), 0.02)
    ask("simulated_time", "8. Simulate: how many microseconds does a step of the ring take on " ranks " nodes of the platform ethernet?", ran("predicted.step", 1e6, ring " --network ethernet --count-ranks " ranks), 0.1)
}
