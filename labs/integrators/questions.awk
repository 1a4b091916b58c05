# The questions of predictions.txt: see ../questions.awk.
BEGIN {
    h = draw(30, 90) / 1000
    steps = 10 * draw(20, 80)
    given("Start from (1, 0), and take " steps " steps of " h ".")
    ask("explicit", "What is E at the end, by explicit Euler?", 0.5 * (1 + h * h) ^ steps, 0.005)
    ask("implicit", "And by implicit Euler?", 0.5 / (1 + h * h) ^ steps, 0.005)
}
