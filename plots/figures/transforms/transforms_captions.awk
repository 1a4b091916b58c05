get("rank") != get("next_rank") { sent[get("method")]++ }

# Along how many axes a rank holds whole lines of the mesh: those on which rank 0 reaches the far side.
function whole_axes(method,    where) {
    where = "rank=0, method=" method
    return (most("x", where) == most("x")) + (most("y", where) == most("y")) + (most("z", where) == most("z"))
}

# The points at which a column has over half of its greatest value.
function peak_area(column,    value, half, k, count) {
    half = most(column) / 2
    for (k = cells(column, "", value); k > 0; k--)
        count += value[k] > half
    return count
}

titled("poisson-slice", "From charge to potential") {
    fact("The solver transforms the charge, divides each wave by about the square of its wave number, and transforms back.")
    claim(peak_area("phi") > 1.3 * peak_area("rho"), "That damps the short waves, so the potential's peak is broader than the charge's.")
}

titled("data-flow", "A 16-point FFT on four ranks") {
    fact("A colour is a rank, and a black line is a point that is sent to another.")
    claim(sent["exchange"] == 32 && rows("method=exchange, column=0, rank=0, next_rank=2") && rows("method=exchange, column=1, rank=0, next_rank=1"),
        "Without a transpose, all 16 points are sent in each of the first two stages.")
    claim(sent["transpose"] < sent["exchange"], "With one, only " sent["transpose"] " points are sent.")
}

titled("ownership", "Who owns the mesh") {
    fact("Each bead is a mesh point, coloured by its rank. Only whole lines can be transformed without messages.")
    claim(whole_axes("block") == 0 && whole_axes("slab") == 2 && whole_axes("pencil") == 1,
        "A block holds whole lines along no axis, a slab along two, and a pencil along one.")
}

titled("fft-bytes", "Slab, pencil and block: bytes") {
    claim(at("slab", 64) < at("pencil", 64) && at("pencil", 64) < at("block", 64), "Slabs move the least data, and blocks the most.")
    fact("On 64 ranks a slab receives " at("slab", 64) " bytes, a pencil " at("pencil", 64) " bytes and a block " at("block", 64) " bytes.")
    claim(most("ranks", "method=slab") == 64, "The slab's curve ends there, as the mesh has only 64 planes to give out.")
}

titled("fft-partners", "Slab, pencil and block: partners") {
    claim(at("slab", 64) > at("pencil", 64) && at("pencil", 64) > at("block", 64), "Blocks have the fewest partners, and each partner costs the start of a message.")
    fact("On 64 ranks a slab hears from " at("slab", 64) " others, a pencil from " at("pencil", 64) " and a block from " at("block", 64) ".")
    claim(most("ranks", "method=slab") == 64, "The slab's curve ends there, with one plane for each rank.")
}
