/* Handing atoms that have left a rank's box to their new owners. */
#ifndef MDLAB_MIGRATE_H
#define MDLAB_MIGRATE_H

#include "domain/grid.h"

/* Collective. Atoms must lie inside the system; they may have moved any distance. */
void migrate_atoms(const md_layout *layout, int rank, atom_set *atoms);

#endif
