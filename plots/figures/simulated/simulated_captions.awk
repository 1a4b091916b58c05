titled("simulated-md", "Strong scaling of the decompositions") {
    ranks = most("ranks")
    claim(at("replicated", ranks) > at("cyclic", ranks) && at("cyclic", ranks) > at("half-shell", ranks) && at("cyclic", ranks) > at("nt", ranks),
          "The order is that of the bytes: atom decomposition is slowest, then force decomposition, and the methods that divide space are fastest.")
    fact("On " ranks " nodes, a step between rebuilds takes " two_digits(at("replicated", ranks)) " ms under replicated and " two_digits(at("half-shell", ranks)) " ms under the half shell.")
}

# Cyclic's time over block's.
function cyclic_share(collectives) {
    return cell("cyclic", "collectives=" collectives) / cell("block", "collectives=" collectives)
}

titled("simulated-mesh", "Does cyclic gain on a torus?") {
    fact("The chapter expects so, as its messages stay within rows and columns of the machine.")
    claim(cyclic_share("from neighbour to neighbour") < 0.95, "It does, if the collectives pass data from neighbour to neighbour.")
    fact(sprintf("Cyclic then takes %.0f%% of block's time. With the usual collectives, in log P rounds, it takes %.0f%%.",
         100 * cyclic_share("from neighbour to neighbour"), 100 * cyclic_share("in log P rounds")))
}

titled("simulated-pencils", "Do pencils overtake slabs?") {
    ranks = most("ranks")
    claim(at("slab", 32) < at("pencil", 32), "On up to 32 nodes slabs are a little faster, as pencils move the data twice.")
    claim(at("pencil", ranks) < 0.8 * at("slab", ranks), "Pencils pull ahead once there are more ranks than planes.")
    fact("On " ranks " nodes, slabs take " two_digits(at("slab", ranks)) " ms and pencils " two_digits(at("pencil", ranks)) " ms.")
}

function last_step(mode) {
    return two_digits(cell("milliseconds", "mode=" mode))
}

titled("simulated-balance", "The NWChem paper's experiment") {
    fact("At the end, a step takes " last_step("none") " ms without balancing, " last_step("pairs") " ms with pairs handed over, " last_step("resize") " ms with resizing, and " last_step("both") " ms with both.")
    claim(last_step("resize") < last_step("pairs") && last_step("pairs") < last_step("none"), "Handing over reaches only a rank's neighbours, so on a droplet it gains less than moving the planes.")
}
