# The integrators, on the harmonic oscillator.
{ last_radius_squared[get("method")] = get("q") ^ 2 + get("p") ^ 2 }

titled("phase", "The phase plots") {
    fact("An oscillator's exact orbit is the dashed circle, q² + p² = 1. A dot marks the last step.")
    claim(last_radius_squared["explicit-euler"] > 2, "Explicit Euler spirals out.")
    claim(last_radius_squared["implicit-euler"] < 0.5, "Implicit Euler spirals in.")
    claim(near(last_radius_squared["stormer-verlet"], 1, 0.01), "Störmer-Verlet stays on the circle.")
}

titled("energy", "Energy against time") {
    verlet = "run=short, method=stormer-verlet"
    claim(cell("energy_ratio", "run=short, method=explicit-euler") > 2 && cell("energy_ratio", "run=short, method=implicit-euler") < 0.5 &&
        near(least("energy_ratio", verlet), 1, 0.01) && near(most("energy_ratio", verlet), 1, 0.01),
        "Left: one Euler method gains energy and the other loses it, while Verlet keeps it.")
    count = cells("worst_error", "run=long, method=stormer-verlet", by_verlet)
    cells("worst_error", "run=long, method=rk4", by_rk4)
    claim(by_verlet[count] < 1.1 * by_verlet[int(count / 2)], "Right: Verlet's error stops growing, at " two_digits(by_verlet[count]) ".")
    claim(by_rk4[10] < by_verlet[10] / 10 && by_rk4[count] > 10 * by_verlet[count],
        "That of RK4, the fourth-order Runge-Kutta method, starts far smaller but drifts up to " two_digits(by_rk4[count]) ".")
}

titled("error", "Error against step size") {
    fact("On these logarithmic axes, a line's slope is the method's order.")
    claim(near(last_slope("dt", "error", "method=explicit-euler"), 1, 0.05) && near(last_slope("dt", "error", "method=stormer-verlet"), 2, 0.05) &&
        near(last_slope("dt", "error", "method=rk4"), 4, 0.05),
        "Halving the step divides the error by 2 under Euler, by 4 under Verlet, and by 16 under RK4, the fourth-order Runge-Kutta method.")
}

titled("area", "Areas in phase space") {
    fact("The grey square of starting points is carried along, and drawn darker as time passes. A method is symplectic if it keeps the area, as the exact motion does.")
    claim(near(least("area_ratio", "method=stormer-verlet"), 1, 1e-9) && near(most("area_ratio", "method=stormer-verlet"), 1, 1e-9), "Verlet keeps it.")
    claim(cell("area_ratio", "method=explicit-euler") > 2 && cell("area_ratio", "method=implicit-euler") < 0.5,
        "Explicit Euler swells it, and implicit Euler shrinks it.")
}

titled("roundoff", "Round-off in two forms of Verlet's method") {
    claim(near(cell("error", "method=stormer-verlet, dt=0.1") / cell("error", "method=velocity-verlet, dt=0.1"), 1, 0.05), "At large steps the two curves coincide.")
    two_step = least("error", "method=stormer-verlet")
    claim(cell("error", "method=stormer-verlet") > 100 * two_step,
        "At small steps the two-step form gets worse: it adds a tiny h² term to the position, and loses that term's digits.")
    fact(sprintf("Its least error is %.0e, and that of velocity Verlet is %.0e.", two_step, least("error", "method=velocity-verlet")))
}
