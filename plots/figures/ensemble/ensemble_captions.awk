titled("free-energy", "A free energy, in windows") {
    fact("As λ goes from 0 to 1, the forces in a fluid are halved, and its potential energy U rises. Each of the " rows("") " points is a run of its own.")
    fact(sprintf("The shaded area is the change in free energy, %.0f.", cell("trapezoid", "")))
    claim(near(cell("perturbation", "") / cell("trapezoid", ""), 1, 0.02),
        sprintf("Perturbation is a second way to estimate it from the same runs, and agrees: it gives %.0f.", cell("perturbation", "")))
}
