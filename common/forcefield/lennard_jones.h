/* The van der Waals term of section 7.1.1, cut off at r_c:
 *
 *     U(r) = 4 epsilon [(sigma/r)^12 - (sigma/r)^6] = c12 / r^12 - c6 / r^6     for r < r_c  */
#ifndef MDLAB_LENNARD_JONES_H
#define MDLAB_LENNARD_JONES_H

#include "system/system.h"

typedef struct {
    double c12, c6;
    double shift; /* U(r_c) under --shift, else 0 */
} lj_coefficients;

typedef struct {
    double cutoff;
    int type_count;
    lj_coefficients *table; /* type_count × type_count */
} force_field;

force_field force_field_create(const md_system *system, double cutoff, bool is_shifted);
void force_field_free(force_field *field);

static inline const lj_coefficients *lj_between(const force_field *field, int type_a, int type_b)
{
    return &field->table[type_a * field->type_count + type_b];
}

static inline double lj_energy(const lj_coefficients *lj, double r2)
{
    const double inverse_r2 = 1 / r2, inverse_r6 = inverse_r2 * inverse_r2 * inverse_r2;
    return inverse_r6 * (lj->c12 * inverse_r6 - lj->c6) - lj->shift;
}

/* -(dU/dr) / r. Times x_i - x_j, this is the force on i; it needs no square root. */
static inline double lj_force_over_r(const lj_coefficients *lj, double r2)
{
    const double inverse_r2 = 1 / r2, inverse_r6 = inverse_r2 * inverse_r2 * inverse_r2;
    return (inverse_r2 * inverse_r6) * (12 * lj->c12 * inverse_r6 - 6 * lj->c6);
}

#endif
