# From each window's --energies, in order of lambda, to the free energy. Writes two CSV files in the
# folder $RESULTS, and prints a summary.
#
# Samples that follow each other are alike, so each run is cut into BLOCKS stretches. The spread of the
# results from single stretches gives the error bar, one standard error, which is then widened by as
# much as the stretches are alike.
BEGIN {
    BLOCKS = 10
    MEMORIES = 5 # a stretch of fewer correlation times is too short
    spacing = 1 / (windows - 1)
}

{
    k += FILENAME != file
    file = FILENAME
    if (!is_finite(get("du_dlambda"))) {
        print "mdlab: dU/dlambda is not finite in window " k | "cat >&2"
        has_failed = 1
        exit 1
    }
    slope[k, ++samples[k]] = get("du_dlambda")
    curvature[k, samples[k]] = get("d2u_dlambda2")
}

# Block 0 is all that is kept.
function choose(k, block,    skipped) {
    skipped = int(samples[k] / 5)
    first = skipped + 1 + (block ? int((samples[k] - skipped) * (block - 1) / BLOCKS) : 0)
    last = block ? skipped + int((samples[k] - skipped) * block / BLOCKS) : samples[k]
}

function mean_slope(k, block,    s, sum) {
    choose(k, block)
    for (s = first; s <= last; s++)
        sum += slope[k, s]
    return sum / (last - first + 1)
}

# The correlation time of dU/dlambda, in samples. It takes g = 1 + 2 (the sum of the autocorrelation)
# samples to tell as much as an independent one; the sum stops where it would add only noise. The time
# is 0 if g is 1, and tends to g / 2.
function correlation_time(k,    mean, lag, s, sum, squares, g) {
    mean = mean_slope(k, 0)
    for (s = first; s <= last; s++)
        squares += (slope[k, s] - mean) ^ 2
    if (squares / (last - first + 1) <= 1e-12 * (mean ^ 2 + kt ^ 2)) # constant, but for rounding
        return 0
    g = sum = 1
    for (lag = 1; sum > 0; lag++) {
        sum = 0
        for (s = first; s + lag <= last; s++)
            sum += (slope[k, s] - mean) * (slope[k, s + lag] - mean)
        if (sum > 0)
            g += 2 * sum / squares
    }
    return (g - 1 / g) / 2
}

# The variance of a mean over x correlation times, as a share of what its parts would give if they
# were independent. It holds for a memory that fades exponentially.
function variance_share(x) {
    return 1 - (x < 50 ? 1 - exp(-x) : 1) / x
}

# Sets `widening`, for every error bar, from the slowest window. A window that is too short hides
# part of its correlation time, so that time then counts twice, in the advice too.
function judge_length(    k, slowest, stretch, x) {
    slowest = 1
    for (k = 1; k <= windows; k++)
        if ((memory[k] = every * correlation_time(k)) > memory[slowest])
            slowest = k
    choose(slowest, 0)
    stretch = every * (last - first + 1) / BLOCKS
    is_short = stretch < MEMORIES * memory[slowest]
    x = memory[slowest] > 0 ? stretch / memory[slowest] / (1 + is_short) : 1e9
    widening = sqrt((BLOCKS - 1) / (BLOCKS * variance_share(x) / variance_share(BLOCKS * x) - 1))
    correlation = sprintf("up to %.0f steps (measured), in stretches of %.0f; that widens the error bars %.2f times", memory[slowest], stretch, widening)
    if (is_short)
        printf "mdlab: warning: the windows are too short, so the error bars are widened: at lambda %g the samples stay alike for %.0f steps or more; try --steps %.0f\n",
            (slowest - 1) * spacing, memory[slowest], 100 * int(2 * MEMORIES * BLOCKS * memory[slowest] * 5 / 4 / 100 + 1) | "cat >&2"
}

function change(k, s, by) {
    return (slope[k, s] * by + curvature[k, s] * by * by / 2) / kt
}

# Zwanzig's formula, -kT ln <exp(-ΔU / kT)>, for a step of `by` in lambda. `poorest` is the least share
# of a whole window's samples that has carried such a mean.
function zwanzig(k, block, by,    s, least, weight, sum, squares) {
    choose(k, block)
    least = change(k, first, by)
    for (s = first; s <= last; s++)
        if (change(k, s, by) < least)
            least = change(k, s, by)
    for (s = first; s <= last; s++) {
        weight = change(k, s, by) - least < 300 ? exp(least - change(k, s, by)) : 0
        sum += weight
        squares += weight * weight
    }
    if (!block && sum * sum / squares / (last - first + 1) < poorest)
        poorest = sum * sum / squares / (last - first + 1)
    return kt * (least - log(sum / (last - first + 1)))
}

function standard_error(values, name,    b, mean, squares) {
    for (b = 1; b <= BLOCKS; b++)
        mean += values[name, b] / BLOCKS
    for (b = 1; b <= BLOCKS; b++)
        squares += (values[name, b] - mean) ^ 2
    return widening * sqrt(squares / BLOCKS / (BLOCKS - 1))
}

# For perturbation, two neighbouring windows each step to the point half way between them.
function estimate(block,    k, mean) {
    for (k = 1; k <= windows; k++) {
        mean = found["slope" k, block] = mean_slope(k, block)
        found["simpson", block] += spacing / 3 * mean * (k == 1 || k == windows ? 1 : k % 2 ? 2 : 4)
        found["trapezoid" k, block] = k == 1 ? 0 : found["trapezoid" (k - 1), block] + spacing / 2 * (mean + found["slope" (k - 1), block])
        found["zwanzig" k, block] = k == 1 ? 0 : found["zwanzig" (k - 1), block] + (zwanzig(k - 1, block, spacing / 2) - zwanzig(k, block, -spacing / 2))
    }
}

# A row of free-energy.csv. `bias` is what windows that are too far apart may add to the error.
function report(method, value, error, bias,    note) {
    error = sqrt(error ^ 2 + bias ^ 2)
    note = (is_short ? "short windows" : "") (is_short && bias ? " and " : "") (bias ? "few windows" : "")
    printf "%s,measured,%.10g,%.4g,%s\n", method, value, error, note >table
    printf "%-14s delta F = %.6g +- %.2g (measured; one standard error%s)\n", method, value, error, note ? ", widened for " note : ""
    if (bias)
        printf "mdlab: warning: the windows are far apart for %s, so its error bar takes in %.2g for that; more --windows would narrow it\n", method, sqrt(bias ^ 2) | "cat >&2"
    return error
}

END {
    if (has_failed)
        exit 1
    poorest = 1
    for (block = 0; block <= BLOCKS; block++)
        estimate(block)
    judge_length()
    table = ENVIRON["RESULTS"] "/windows.csv"
    print "lambda,du_dlambda,error,trapezoid,perturbation,perturbation_error,correlation_steps,widening" >table
    for (k = 1; k <= windows; k++)
        printf "%.10g,%.10g,%.4g,%.10g,%.10g,%.4g,%.4g,%.4g\n", (k - 1) * spacing, found["slope" k, 0], standard_error(found, "slope" k),
            found["trapezoid" k, 0], found["zwanzig" k, 0], standard_error(found, "zwanzig" k), memory[k], widening >table

    integral = found["simpson", 0]
    integral_error = standard_error(found, "simpson")
    product = found["zwanzig" windows, 0]
    coarseness = integral - found["trapezoid" windows, 0]
    table = ENVIRON["RESULTS"] "/free-energy.csv"
    print "method,source,delta_f,error,widened_for" >table
    integral_error = report("integration", integral, integral_error, coarseness ^ 2 > (3 * integral_error) ^ 2 + (1e-6 * integral) ^ 2 ? coarseness : 0)
    # Where a few samples carry perturbation's mean, it is known only as well as integration bears it out.
    report("perturbation", product, standard_error(found, "zwanzig" windows), poorest < 0.1 ? sqrt((product - integral) ^ 2 + integral_error ^ 2) : 0)
    print "correlation    " correlation
}
