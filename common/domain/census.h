/* A whole system in one process, sorted by the ranks that would own its atoms. */
#ifndef MDLAB_CENSUS_H
#define MDLAB_CENSUS_H

#include "method/method.h"

typedef struct {
    const md_layout *layout;
    const force_field *field;
    atom_label *label;
    vec3 *x;
    int *first; /* rank r has the atoms from first[r] to before first[r + 1] */
    int *owner;
} atom_census;

/* The atoms are in the order in which ranks are dealt them. `field` and `label` may be NULL. */
atom_census census_create(const md_layout *layout, const force_field *field,
                          const atom_label *label, const vec3 *x);
void census_free(atom_census *census);

static inline int atoms_owned(const atom_census *census, int rank)
{
    return census->first[rank + 1] - census->first[rank];
}

#endif
