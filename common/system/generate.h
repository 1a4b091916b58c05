/* Built-in systems. An atom's position is a function of its serial number alone, so each rank
 * makes its own share, and the system is the same on any rank count. */
#ifndef MDLAB_GENERATE_H
#define MDLAB_GENERATE_H

#include "system/atoms.h"
#include "system/system.h"

typedef struct {
    int dim;
    int64_t cells;  /* lattice cells along a side: fcc in 3-D, square in 2-D; or 0 */
    int64_t random; /* otherwise, this many atoms placed uniformly */
    int64_t water;  /* or this many molecules along a side */
    double density;
    int64_t seed;
} recipe;

md_system generate_system(const recipe *wanted);
atom_record generate_atom(const recipe *wanted, const periodic_box *box, int64_t serial);

#endif
