/* A box of flexible water: the SPC/Fw model of Wu, Tepper and Voth (2006), in real units. */
#ifndef MDLAB_WATER_H
#define MDLAB_WATER_H

#include "system/system.h"

#define WATER_DENSITY 0.1002 /* atoms in a cubic Å: 1 g/cm³ */

/* Gives a system the types, roles and coefficients of so many molecules. */
void describe_water(md_system *system, int64_t molecule_count);

/* An atom of a cubic lattice with `side` molecules along each axis; they run O, H, H. */
atom_record water_atom(const periodic_box *box, int64_t side, int64_t seed, int64_t serial);

#endif
