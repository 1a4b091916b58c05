/* The two unit systems, named as in LAMMPS.
 *
 *          length   energy     mass    time              temperature
 *   lj     sigma    epsilon    m       sigma sqrt(m/eps) epsilon / k_B
 *   real   Å        kcal/mol   g/mol   fs                K                */
#ifndef MDLAB_UNITS_H
#define MDLAB_UNITS_H

typedef enum { UNITS_UNSTATED = -1, UNITS_LJ, UNITS_REAL } unit_style;

typedef struct {
    const char *name;
    double boltzmann;        /* energy per degree */
    double mv2_to_energy;    /* mass × velocity² in units of energy */
    double coulomb;          /* 1 / (4π ε0): the energy of two unit charges at unit distance */
    double cutoff, skin, dt; /* defaults */
    double pressure;         /* energy per volume, in the unit of pressure: atm, if real */
} unit_system;

static inline unit_system units_of(unit_style style)
{
    if (style == UNITS_REAL) /* 1 g/mol Å²/fs² is 10^7 J/mol */
        return (unit_system){"real", 0.0019872041, 1e7 / 4184, 332.06371, 10, 2, 1, 68568.415};
    return (unit_system){"lj", 1, 1, 1, 2.5, 0.3, 0.005, 1};
}

#endif
