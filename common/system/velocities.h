/* Temperature and kinetic energy. Both functions are collective, and give the same bits on any
 * rank count. */
#ifndef MDLAB_VELOCITIES_H
#define MDLAB_VELOCITIES_H

#include "system/atoms.h"
#include "system/system.h"

double kinetic_energy(const md_system *system, const atom_set *atoms);

/* Over the dim × (N - 1) degrees of freedom that the total momentum leaves. Not collective. */
static inline double kinetic_energy_at(const md_system *system, double temperature)
{
    return 0.5 * (system->box.dim * (double)(system->atom_count - 1)) *
           units_of(system->units).boltzmann * temperature;
}

/* Maxwell-Boltzmann velocities, seeded by atom id, with no total momentum and exactly the given
 * temperature. */
void draw_velocities(const md_system *system, atom_set *atoms, double temperature, int64_t seed);

#endif
