/* The equation of an implicit step. Newton's method solves it for steps of any size on a spring,
 * where plain iteration would diverge from h = 1 on. */
#ifndef MDLAB_NEWTON_H
#define MDLAB_NEWTON_H

#include "integrators/systems.h"

#include <stdbool.h>

/* Solves q = known + weight * f(q), starting from *q. Returns false if it does not converge. */
bool newton_solve(vec2 *q, vec2 known, double weight, force_law *f);

#endif
