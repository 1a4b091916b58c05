# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    side = draw(15, 60) / 10
    density = draw(60, 110) / 100
    given("The boxes are cubes of side " side ", the reach is 2.8, and the density " density ".")
    ask("tower", "How many atoms does a rank import for its tower?", density * 2 * 2.8 * side ^ 2, 0.01)
    ask("plate", "And for its half of the plate?", density * (2 * 2.8 * side ^ 2 + PI * 2.8 ^ 2 * side / 2), 0.01)
}
