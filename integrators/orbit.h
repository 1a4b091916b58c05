/* One particle followed in time, with a watch on its energy. */
#ifndef MDLAB_ORBIT_H
#define MDLAB_ORBIT_H

#include "integrators/integrators.h"

#include <stdint.h>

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

/* Six experiments on the oscillator. Writes NAME.csv for each, and oscillator-summary.csv, into a
 * folder that exists. */
void studies_write(const char *folder, double h, int64_t steps);

#endif
