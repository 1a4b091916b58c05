/* The equation of an implicit step. Newton's method solves it for steps of any size on a spring,
 * where plain iteration would diverge from h = 1 on. */
#include "integrators/integrators.h"

#include <float.h>

enum { MAX_ITERATIONS = 50 };
#define TOLERANCE 1e-13 /* relative */
#define NUDGE 1e-8      /* about the square root of the round-off */

bool newton_solve(vec2 *q, vec2 known, double weight, force_law *f)
{
    const vec2 x = {1, 0}, y = {0, 1};
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        const vec2 force = f(*q), residual = *q - known - weight * force;

        /* The two columns of the residual's Jacobian, by finite differences. */
        const double nudge = NUDGE * (1 + length(*q));
        const vec2 by_x = x - weight * (f(*q + nudge * x) - force) / nudge;
        const vec2 by_y = y - weight * (f(*q + nudge * y) - force) / nudge;

        /* Cramer's rule. */
        const vec2 correction =
            (vec2){cross(residual, by_y), cross(by_x, residual)} / cross(by_x, by_y);
        *q -= correction;
        if (!isfinite(length(*q)))
            return false;
        if (length(correction) <= TOLERANCE * (length(*q) + length(known) / (1 + weight)) + DBL_MIN)
            return true;
    }
    return false;
}
