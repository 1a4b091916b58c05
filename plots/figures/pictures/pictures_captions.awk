function tested(search) {
    return rows("panel=" search ", kind=pair") + rows("panel=" search ", kind=tested")
}

titled("cells-and-verlet", "What a search tests for one atom") {
    fact("The marked atom has " rows("panel=cell, kind=pair") " neighbours within the cutoff. In each step, cells test " tested("cell") " atoms to find them, and a Verlet list " tested("verlet") ".")
    claim(tested("verlet") < tested("cell"), "The list wastes fewer tests, as a circle fits the cutoff better than nine squares do.")
}

function keeps_half(method,    rank) {
    for (rank = 0; rank < 9; rank++)
        if (!rows("method=" method ", rank=" rank))
            return 0
    return rows("method=" method) == 9 * 8 / 2
}

titled("force-matrices", "With Newton's third law, half the matrix is enough") {
    fact("Each entry shows the rank that computed it, and gives the force on both atoms.")
    claim(keeps_half("replicated") && keeps_half("block") && keeps_half("cyclic"),
          "Of the 72 entries, " rows("method=cyclic") " are left. They lie in a checkerboard, and not in a triangle, so that every rank keeps some.")
}

function imports(method) {
    return rows("method=" method ", kind=import")
}

# The imports that lie beyond the middle box along both axes.
get("kind") == "box" { half = get("width") / 2 }
get("kind") == "import" && !near(get("x") + 0, 3 * half, half) && !near(get("y") + 0, 3 * half, half) { corners[get("method")]++ }

titled("import-regions", "The five halos, side by side") {
    claim(near(imports("half-shell") / imports("full-shell"), 0.5, 0.07), "The half shell imports about half of the full shell's atoms.")
    claim(imports("eighth-shell") < imports("half-shell") && imports("midpoint") < imports("half-shell"), "The eighth shell and midpoint import fewer still.")
    claim(!corners["nt"] && corners["full-shell"] && corners["half-shell"] && corners["eighth-shell"] && corners["midpoint"],
          "Only nt takes nothing from the corners, which are what remains as boxes shrink.")
    claim(imports("nt") > imports("midpoint"), "With boxes as large as these, that does not yet pay.")
}
