# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    density = draw(50, 110) / 100
    cutoff = draw(20, 35) / 10
    cells = draw(4, 9)
    side = (cells + 0.5) * (cutoff + 0.3)
    atoms = int(density * side ^ 3)
    given(atoms " atoms fill a cube at density " density ". The cutoff is " cutoff ", and the skin 0.3.")
    ask("neighbours", "How many neighbours within the cutoff has an atom?", density * 4 / 3 * PI * cutoff ^ 3, 0.02)
    ask("tests", "How many distance tests does one search with cells make, if each atom tries all of its 27 cells?", 27 * atoms ^ 2 / cells ^ 3, 0.02)
}
