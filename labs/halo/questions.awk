# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    boxes = draw(3, 8)
    atoms = 1000 * draw(30, 200)
    density = draw(60, 110) / 100
    imports = density * shell_volume((atoms / density) ^ (1 / 3) / boxes, 2.8)
    given(atoms " atoms at density " density " are cut into " boxes ^ 3 " cubes. Imports reach 2.8.")
    ask("imports", "How many atoms does a rank import under the full shell?", imports, 0.01)
    ask("bytes", "How many bytes does it receive in a step under the half shell?", 24 * imports, 0.01)
}
