# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    stages = draw(2, 7)
    ranks = 2 ^ stages
    points = 2 ^ draw(15, 24)
    given("Take " points " points on " ranks " ranks.")
    ask("exchange", "How many bytes does a rank send without a transpose?", 16 * points / ranks * stages, 0.002)
    ask("transpose", "And with one?", 16 * points / ranks * (1 - 1 / ranks), 0.002)
}
