#include "forcefield/bonded.h"

#include <math.h>

#define RADIANS (PI / 180)

/* A straight angle has no plane, and so no direction to bend in. Dividing by this makes that 0. */
static double at_least_tiny(double value)
{
    return value > 1e-100 ? value : 1e-100;
}

/* Adds the forces of a spring between two atoms. */
static double spring(double k, double rest_length, vec3 separation, vec3 *f_first, vec3 *f_second)
{
    const double r = sqrt(vec3_dot(separation, separation)), stretch = r - rest_length;
    const vec3 force = vec3_scale(-2 * k * stretch / at_least_tiny(r), separation);
    *f_first = vec3_add(*f_first, force);
    *f_second = vec3_sub(*f_second, force);
    return k * stretch * stretch;
}

/* An end atom changes the angle fastest at right angles to its arm, at the rate 1 / length. */
static double angle(const double *c, const vec3 *x, vec3 *f)
{
    const vec3 a = vec3_sub(x[0], x[1]), b = vec3_sub(x[2], x[1]), normal = vec3_cross(a, b);
    const double area = sqrt(vec3_dot(normal, normal));
    const double bend = atan2(area, vec3_dot(a, b)) - c[1] * RADIANS;
    const double torque = -2 * c[0] * bend / at_least_tiny(area);
    f[0] = vec3_scale(torque / vec3_dot(a, a), vec3_cross(a, normal));
    f[2] = vec3_scale(torque / vec3_dot(b, b), vec3_cross(normal, b));
    f[1] = vec3_scale(-1, vec3_add(f[0], f[2]));
    const double urey_bradley =
        c[2] == 0 ? 0 : spring(c[2], c[3], vec3_sub(x[0], x[2]), &f[0], &f[2]);
    return c[0] * bend * bend + urey_bradley;
}

/* Returns phi, and its gradient for each atom. An end atom turns it by moving out of its plane;
 * the middle two take what leaves no net force and no net torque. */
static double torsion(const vec3 *x, vec3 *gradient)
{
    const vec3 a = vec3_sub(x[1], x[0]), axis = vec3_sub(x[2], x[1]), b = vec3_sub(x[3], x[2]);
    const vec3 m = vec3_cross(a, axis), n = vec3_cross(axis, b);
    const double length2 = vec3_dot(axis, axis), length = sqrt(length2);
    gradient[0] = vec3_scale(-length / at_least_tiny(vec3_dot(m, m)), m);
    gradient[3] = vec3_scale(length / at_least_tiny(vec3_dot(n, n)), n);
    const vec3 lever = vec3_sub(vec3_scale(vec3_dot(b, axis) / length2, gradient[3]),
                                vec3_scale(vec3_dot(a, axis) / length2, gradient[0]));
    gradient[1] = vec3_sub(lever, gradient[0]);
    gradient[2] = vec3_scale(-1, vec3_add(lever, gradient[3]));
    return atan2(length * vec3_dot(a, n), vec3_dot(m, n));
}

/* Turns the gradient of phi into forces, given dU/dphi. */
static void apply_slope(double slope, vec3 *f)
{
    for (int a = 0; a < 4; a++)
        f[a] = vec3_scale(-slope, f[a]);
}

static double dihedral(const double *c, const vec3 *x, vec3 *f)
{
    const double turn = c[1] * torsion(x, f) - c[2] * RADIANS;
    apply_slope(-c[0] * c[1] * sin(turn), f);
    return c[0] * (1 + cos(turn));
}

static double improper(const double *c, const vec3 *x, vec3 *f)
{
    const double phi = torsion(x, f), twist = fabs(phi) - c[1] * RADIANS;
    apply_slope(2 * c[0] * (phi < 0 ? -twist : twist), f);
    return c[0] * twist * twist;
}

static double cosine(const double *c, const vec3 *x, vec3 *f)
{
    return dihedral((const double[]){c[0], c[2], c[1] > 0 ? 0 : 180}, x, f);
}

static double opls(const double *c, const vec3 *x, vec3 *f)
{
    const double phi = torsion(x, f);
    double energy = 0, slope = 0;
    for (int n = 1; n <= 4; n++) {
        const double k = c[n - 1] / 2, sign = n % 2 ? 1 : -1;
        energy += k * (1 + sign * cos(n * phi));
        slope -= k * sign * n * sin(n * phi);
    }
    apply_slope(slope, f);
    return energy;
}

double bonded_forces(term_form form, const term_coefficients *coefficients, const vec3 *x, vec3 *f)
{
    const double *c = coefficients->at;
    if (coefficients->formula != FORMULA_USUAL)
        return coefficients->formula == FORMULA_OPLS ? opls(c, x, f) : cosine(c, x, f);
    switch (form) {
    case TERM_BOND:
        vec3s_zero(f, 2);
        return spring(c[0], c[1], vec3_sub(x[0], x[1]), &f[0], &f[1]);
    case TERM_ANGLE:
        return angle(c, x, f);
    case TERM_DIHEDRAL:
        return dihedral(c, x, f);
    default:
        return improper(c, x, f);
    }
}
