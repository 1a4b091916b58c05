/* The terms between pairs of atoms, in the form that the kernels use. */
#ifndef MDLAB_FORCE_FIELD_H
#define MDLAB_FORCE_FIELD_H

#include "base/exact.h"
#include "forcefield/coulomb.h"
#include "forcefield/lennard_jones.h"
#include "system/system.h"

#define COULOMB_METHODS "none|cutoff|ewald|pme"
typedef enum { COULOMB_NONE, COULOMB_CUTOFF, COULOMB_EWALD, COULOMB_PME } coulomb_method;

typedef struct {
    double cutoff;
    bool is_shifted;
    double switch_from; /* or 0 */
    bool has_coulomb;
    double alpha;     /* Ewald's; 0 for a plain cutoff */
    double fit_error; /* of the polynomial for the smooth force: see coulomb.h */
} pair_choices;

typedef struct force_field {
    double cutoff, alpha;
    int type_count;
    lj_coefficients *table, *table_14; /* type_count × type_count; the second may be NULL */
    lj_switch fade;
    const topology *topology;
    double *charges; /* by role, from scaled_charge; or NULL */
    smooth_polynomial smooth;
    int64_t edition; /* counts the changes of the charges, of which pair lists keep copies */
    double fit_error;
    smooth_polynomial smooth_energy; /* to round-off, as it is seldom wanted */
} force_field;

/* A role's charge, in units in which two of them give an energy q q' / r. */
static inline double scaled_charge(const md_system *system, int role)
{
    return system->topology.roles[role].charge * sqrt(units_of(system->units).coulomb);
}

force_field force_field_create(const md_system *system, pair_choices choices);
void force_field_set_alpha(force_field *field, double alpha);
void force_field_free(force_field *field);

static inline const lj_coefficients *lj_between(const force_field *field, int type_a, int type_b)
{
    return &field->table[type_a * field->type_count + type_b];
}

static inline double charge_of(const force_field *field, int role)
{
    return field->charges ? field->charges[role] : 0;
}

/* The whole of a pair's -(dU/dr) / r within the cutoff. `qq` is the product of its charges. */
static inline double pair_force_over_r(const force_field *field, const lj_coefficients *lj,
                                       double qq, double r2)
{
    const double vdw = switched_force_over_r(lj, field->fade, r2);
    if (qq == 0)
        return vdw;
    return vdw + qq * (bare_force_over_r(r2) - smooth_force_over_r(field->alpha, r2));
}

/* Sums over the pairs within the cutoff, each counted as often as it is evaluated. */
typedef struct {
    wide_sum energy; /* van der Waals */
    wide_sum coulomb;
    wide_sum virial; /* the sum of r · f */
    int64_t pairs;
} pair_sums;

#endif
