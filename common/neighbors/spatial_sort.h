#ifndef MDLAB_SPATIAL_SORT_H
#define MDLAB_SPATIAL_SORT_H

#include "neighbors/pair_list.h"

/* Puts the owned atoms in order of cell, so that neighbours in space are neighbours in memory.
 * Their forces are not kept. */
void sort_atoms_by_cell(pair_engine *engine, atom_set *atoms);

#endif
