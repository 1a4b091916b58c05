# Whether multigrid's value is at least twice that of the FFT in pencils, on all rank counts.
function is_always_higher(    ranks, k) {
    for (k = cells("ranks", "", ranks); k > 0; k--)
        if (at("multigrid", ranks[k]) < 2 * at("pencil", ranks[k]))
            return 0
    return 1
}

titled("multigrid-levels", "Multigrid's halos, level by level") {
    claim(near(cell("bytes", "mesh=64³") / cell("bytes", "mesh=8³"), 64, 1),
        "From 64³ to 8³ points, each coarser mesh has a quarter of the surface, and so a quarter of the bytes.")
    claim(cell("messages", "mesh=8³") > 0.9 * cell("messages", "mesh=64³") && cell("messages", "mesh=4³") < cell("messages", "mesh=8³") / 2,
        "The messages hardly fall until the mesh has fewer points than there are ranks.")
}

titled("multigrid-bytes", "Halos against transposes: bytes") {
    claim(is_always_higher(), "Multigrid moves more data than an FFT in pencils, as it needs many cycles, each with several halos on every level.")
    fact("On 512 ranks, a rank receives " at("multigrid", 512) " bytes against " at("pencil", 512) " bytes.")
}

titled("multigrid-messages", "Halos against transposes: messages") {
    claim(is_always_higher(), "Multigrid needs more messages than an FFT in pencils.")
    claim(slope("pencil", 8, 2048) > 0.4 && slope("multigrid", 8, 2048) <= 0,
        "But the gap narrows, as a transpose gains partners with the ranks while a halo goes only to neighbours.")
    fact(sprintf("On 2048 ranks, a rank receives %.0f against %.0f.", at("multigrid", 2048), at("pencil", 2048)))
}

titled("multigrid-time", "Halos against transposes: time") {
    fact("Both solve the equation to round-off.")
    claim(is_always_higher(), "The FFT in pencils is predicted to be faster at each of these rank counts.")
    fact("On 512 ranks it takes " two_digits(at("pencil", 512)) " ms, and multigrid " two_digits(at("multigrid", 512)) " ms.")
}
