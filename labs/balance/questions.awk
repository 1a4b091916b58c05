# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    share = draw(20, 45)
    boxes = draw(3, 6)
    held = share / 100 < 1 / boxes ? share / 100 : 1 / boxes
    given("An even load fills the first " share "% of the box along each of three axes. There are " boxes " equal boxes along each.")
    ask("efficiency", "What is the efficiency?", (share / 100 / held / boxes) ^ 3, 0.01)
}
