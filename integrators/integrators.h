/* Six ways to advance q' = p, p' = f(q) by a time step h. */
#ifndef MDLAB_INTEGRATORS_H
#define MDLAB_INTEGRATORS_H

#include "integrators/systems.h"

#include <stdbool.h>
#include <stdint.h>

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

/* Solves q = known + weight * f(q), starting from *q. Returns false if it does not converge. */
bool newton_solve(vec2 *q, vec2 known, double weight, force_law *f);

/* ---- orbit.c: one particle followed in time, with a watch on its energy ---- */
typedef struct {
    const hamiltonian *system;
    const integrator *method;
    double h;
    int64_t step;
    state now;
    double first_energy;
    double energy_scale; /* kinetic + |potential| at the start; their sum can be zero */
    double worst_error;  /* the largest |E - E0| so far */
} orbit;

orbit orbit_start(const hamiltonian *system, const integrator *method, vec2 q, vec2 p, double h);

/* Ends the program if the run blows up or a step has no solution. */
void orbit_advance(orbit *o, int64_t steps);

double orbit_time(const orbit *o);
double orbit_energy(const orbit *o);

/* ---- studies.c and single.c ---- */
/* After figures_open. Writes a table for each of six experiments, and a summary. */
void studies_write(double h, int64_t steps);

/* The largest |q - cos t| of a run from (1, 0). `method` is one of Verlet's three forms. */
double single_precision_error(int method, float h, int64_t steps);

#endif
