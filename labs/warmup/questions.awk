# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    cells = draw(4, 15)
    ranks = draw(3, 16)
    atoms = 4 * cells ^ 3
    given("Take " cells " cells, and so " atoms " atoms, on " ranks " ranks.")
    ask("pairs", "How many pairs does the mean rank try in a step?", atoms * (atoms - 1) / 2 / ranks, 0.005)
    ask("bytes", "If every rank sent its partial forces, as doubles, to every other, how many bytes would a rank receive in a step?", 24 * atoms * (ranks - 1), 0.005)
}
