# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    side = draw(3, 9)
    atoms = side ^ 2 * 10 * draw(10, 99)
    given("Take " atoms " atoms on a grid of " side " x " side " ranks.")
    ask("without_newton", "How many bytes does a rank receive in a step, without Newton's third law?", 72 * (atoms / side - atoms / side ^ 2), 0.002)
    ask("with_newton", "And with it?", 96 * (atoms / side - atoms / side ^ 2), 0.002)
}
