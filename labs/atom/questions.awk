# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    ranks = draw(3, 12)
    atoms = ranks * 10 * draw(30, 200)
    given("Take " atoms " atoms on " ranks " ranks.")
    ask("bytes", "How many bytes does a rank receive in a step, with Newton's third law?", 48 * atoms * (1 - 1 / ranks), 0.002)
    ask("triangle", "Under the triangle, how many times its share has rank 0?", 2 - 1 / ranks, 0.005)
}
