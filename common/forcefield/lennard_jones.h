/* The van der Waals term of section 7.1.1, cut off at r_c:
 *
 *     U(r) = 4 epsilon [(sigma/r)^12 - (sigma/r)^6] = c12 / r^12 - c6 / r^6     for r < r_c  */
#ifndef MDLAB_LENNARD_JONES_H
#define MDLAB_LENNARD_JONES_H

typedef struct {
    double c12, c6;
    double shift; /* U(r_c) under --shift, else 0 */
} lj_coefficients;

static inline double lj_energy(const lj_coefficients *lj, double r2)
{
    const double inverse_r2 = 1 / r2, inverse_r6 = inverse_r2 * inverse_r2 * inverse_r2;
    return inverse_r6 * (lj->c12 * inverse_r6 - lj->c6) - lj->shift;
}

/* -(dU/dr) / r. Times x_i - x_j, this is the force on i; it needs no square root. */
static inline double lj_force_over_r(const lj_coefficients *lj, double r2)
{
    const double inverse_r2 = 1 / r2, inverse_r6 = inverse_r2 * inverse_r2 * inverse_r2;
    return (inverse_r2 * inverse_r6) * (12 * lj->c12 * inverse_r6 - 6 * lj->c6);
}

/* CHARMM's switch S: a cubic in r² that takes U smoothly from itself at r_s to 0 at r_c. */
typedef struct {
    double from2;         /* r_s² */
    double inverse_width; /* 1 / (r_c² - r_s²); 0 for no switch */
} lj_switch;

/* 0 up to r_s, and 1 at r_c. */
static inline double switch_progress(lj_switch fade, double r2)
{
    const double progress = (r2 - fade.from2) * fade.inverse_width;
    return progress > 0 ? progress : 0;
}

static inline double switched_energy(const lj_coefficients *lj, lj_switch fade, double r2)
{
    const double t = switch_progress(fade, r2);
    return lj_energy(lj, r2) * (1 - t * t * (3 - 2 * t));
}

static inline double switched_force_over_r(const lj_coefficients *lj, lj_switch fade, double r2)
{
    const double t = switch_progress(fade, r2);
    return lj_force_over_r(lj, r2) * (1 - t * t * (3 - 2 * t)) +
           lj_energy(lj, r2) * 12 * t * (1 - t) * fade.inverse_width;
}

#endif
