/* Six ways to advance q' = p, p' = f(q) by a time step h. */
#ifndef MDLAB_INTEGRATORS_H
#define MDLAB_INTEGRATORS_H

#include "integrators/systems.h"

#include <stdbool.h>

typedef struct {
    vec2 q, p; /* at step k, under every method */

    /* Each form of Verlet's method carries one more vector from step to step. */
    vec2 q_ahead; /* two-step form: q at k + 1 */
    vec2 p_ahead; /* leapfrog: p at k + 1/2 */
    vec2 force;   /* velocity Verlet: f(q) at k */
} state;

typedef struct {
    const char *name, *summary;
    bool (*step)(state *s, force_law *f, double h); /* false if the step has no solution */
} integrator;

enum {
    VELOCITY_VERLET,
    LEAPFROG,
    STORMER_VERLET,
    EXPLICIT_EULER,
    IMPLICIT_EULER,
    RK4,
    INTEGRATOR_COUNT
};
extern const integrator integrators[INTEGRATOR_COUNT];

/* The state at step 0, for any method. */
state first_state(vec2 q, vec2 p, force_law *f, double h);

#endif
