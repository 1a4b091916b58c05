/* Built-in systems. An atom's position is a function of its serial number alone, so each rank
 * makes its own share, and the system is the same on any rank count. */
#ifndef MDLAB_GENERATE_H
#define MDLAB_GENERATE_H

#include "system/system.h"

typedef struct {
    int dim;
    int64_t cells;         /* lattice cells along a side: fcc in 3-D, square in 2-D; or 0 */
    int64_t random;        /* otherwise, this many atoms placed uniformly */
    int64_t water;         /* or this many molecules along a side */
    int64_t droplet, slab; /* or a liquid this many cells across, in vapour */
    double density;
    int64_t seed;
    int64_t droplets; /* how many, if there are several */
    int64_t atoms;    /* on the lattice, if some of its places are to stay empty */
    int is_shuffled;  /* --order random */
} recipe;

enum { MAX_DROPLETS = 4 };

static inline bool is_uneven(const recipe *wanted)
{
    return wanted->droplet || wanted->slab;
}

double lattice_places(const recipe *wanted);

/* Which atom of a lattice, or of a file, is dealt out at a place. */
int64_t atom_dealt_at(const recipe *wanted, int64_t atoms, int64_t place);

/* Collective. Makes the system, and returns this rank's block of its atoms. */
atom_set generate_atoms(const recipe *wanted, md_system *system);

/* A box of flexible water: the SPC/Fw model of Wu, Tepper and Voth (2006), in real units. */
#define WATER_DENSITY 0.1002 /* atoms in a cubic Å: 1 g/cm³ */

/* Gives a system the types, roles and coefficients of so many molecules. */
void describe_water(md_system *system, int64_t molecule_count);

/* An atom of a cubic lattice with `side` molecules along each axis; they run O, H, H. */
atom_record water_atom(const periodic_box *box, int64_t side, int64_t seed, int64_t serial);

#endif
