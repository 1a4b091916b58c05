/* The two halves of a symplectic step, for this rank's own atoms. Under --exact each increment is
 * rounded to the state grid, so that the same step with the velocities negated undoes it. */
#ifndef MDLAB_INTEGRATE_H
#define MDLAB_INTEGRATE_H

#include "run/simulation.h"

/* v += (f / m) h */
void kick(simulation *sim, double h);

/* x += v h */
void drift(simulation *sim, double h);

void negate_velocities(simulation *sim);

/* Collective. Moves the box and the atoms to the nearest points of the state grid. */
void snap_to_state_grid(md_system *system, atom_set *atoms);

#endif
