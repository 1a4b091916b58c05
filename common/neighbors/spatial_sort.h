#ifndef MDLAB_SPATIAL_SORT_H
#define MDLAB_SPATIAL_SORT_H

#include "system/atoms.h"
#include "system/box.h"

/* Puts the owned atoms in order of cell, so that neighbours in space are neighbours in memory.
 * Their forces are not kept. */
void sort_atoms_by_cell(atom_set *atoms, const periodic_box *box, double cell_width);

#endif
