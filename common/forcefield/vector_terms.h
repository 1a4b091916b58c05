/* The formulas of lennard_jones.h and coulomb.h on a vector of pairs, for vector_loop.h. */
#include "base/vectors.h"
#include "forcefield/force_field.h"

/* What a loop has to do. These are constants in each copy of it, so the rest is compiled away. */
typedef struct {
    bool has_coulomb, has_vdw, has_types, may_switch, wants_sums;
} features;

enum { MOST_STEPS = MAX_DEGREE / 2 };

typedef struct {
    int steps;
    reals r2_to_t, at[MOST_STEPS + 1][2]; /* an even power and the next, from the highest down */
} polynomial;

/* For distances that are measured in `unit`. */
static void copy_to_lanes(const smooth_polynomial *from, double unit, polynomial *to)
{
    to->steps = from->degree / 2;
    to->r2_to_t = in_all_lanes((real)(from->r2_to_t * unit * unit));
    for (int power = 0; power <= (from->degree | 1); power++)
        to->at[to->steps - power / 2][power % 2] = in_all_lanes((real)from->at[power]);
}

/* Horner's rule in t², for the even and the odd powers at once, so that neither waits. */
INLINE reals value_of(const polynomial *fit, reals r2)
{
    const reals t = multiply_add(r2, fit->r2_to_t, in_all_lanes(-1)), t2 = t * t;
    const int steps = fit->steps;
    reals even = fit->at[0][0], odd = fit->at[0][1];
    EACH(step, MOST_STEPS) {
        if (step == steps)
            break;
        even = multiply_add(even, t2, fit->at[step + 1][0]);
        odd = multiply_add(odd, t2, fit->at[step + 1][1]);
    }
    return multiply_add(odd, t, even);
}

typedef struct {
    reals repulsion, attraction, shift; /* 12 c12, 6 c6 and 12 times the shift */
} vdw_coefficients;

typedef struct {
    reals force_over_r, twelve_energies;
} vdw_terms;

INLINE vdw_terms vdw_part(const force_field *field, features does, vdw_coefficients lj, reals r2,
                          reals inverse_r2)
{
    if (!does.has_vdw)
        return (vdw_terms){0};
    const reals inverse_r4 = inverse_r2 * inverse_r2, inverse_r6 = inverse_r4 * inverse_r2;
    const reals force_over_r =
        inverse_r4 * inverse_r4 * multiply_add(lj.repulsion, inverse_r6, -lj.attraction);
    const reals twelve_energies =
        inverse_r6 * (lj.repulsion * inverse_r6 - 2 * lj.attraction) - lj.shift;
    const lj_switch fade = field->fade;
    if (!does.may_switch || fade.inverse_width == 0)
        return (vdw_terms){force_over_r, twelve_energies};
    const reals progress = (r2 - (real)fade.from2) * (real)fade.inverse_width;
    const reals t = where(lanes_below(in_all_lanes(0), progress), progress),
                kept = 1 - t * t * (3 - 2 * t);
    return (vdw_terms){force_over_r * kept +
                           twelve_energies * t * (1 - t) * (real)fade.inverse_width,
                       twelve_energies * kept};
}
