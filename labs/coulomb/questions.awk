# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    ions = draw(20, 400)
    alpha = draw(50, 250) / 100
    side = draw(5, 12)
    given("A cube of side " side " holds " ions " charges of +1 and " ions - 3 " of -1, and alpha is " alpha ". Two unit charges a unit apart have an energy of 1.")
    ask("self", "What must be added to the energy for the charges' meeting with themselves?", -alpha / sqrt(PI) * (2 * ions - 3), 0.005)
    ask("background", "And for the background?", -PI * 9 / (2 * side ^ 3 * alpha ^ 2), 0.005)
}
