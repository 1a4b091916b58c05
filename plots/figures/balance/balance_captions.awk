function efficiency(panel) {
    return cell("x", "kind=efficiency, panel=" panel)
}

titled("domains", "Equal boxes, and moved planes") {
    fact("A colour is a rank. The efficiency is the mean rank's pairs over the busiest rank's.")
    claim(efficiency("none") < 0.4, "With equal boxes, one rank has far more than its share.")
    claim(efficiency("resize") > 1.5 * efficiency("none"),
        sprintf("Moving the planes into the droplet raises the efficiency from %.2f to %.2f.", efficiency("none"), efficiency("resize")))
}

titled("bisection", "Planes against recursive cuts") {
    fact("A colour is a rank. A plane runs through the whole system, but each of bisection's cuts divides only its own part.")
    claim(efficiency("bisection") > 1.2 * efficiency("half-shell"),
        sprintf("So the cuts suit the droplets better: the mean rank has %.2f of the busiest one's pairs, against %.2f with planes.",
            efficiency("bisection"), efficiency("half-shell")))
}

titled("hybrid", "Ranks or threads?") {
    fact("The threads of a rank share one box, and send each other nothing.")
    claim(cell("value", "threads=16") < 0.7 * cell("value", "threads=1"),
        "Fewer, larger boxes have less surface in all: 64 ranks send " two_digits(cell("value", "threads=1")) " MB in a step, and 4 ranks of 16 threads only " two_digits(cell("value", "threads=16")) " MB.")
}
