/* A droplet or a slab of liquid in vapour: a lattice that is full within the liquid, and has one
 * atom in 27 cells outside it. Both lie off centre, as nothing real is placed to suit a grid. */
#ifndef MDLAB_UNEVEN_H
#define MDLAB_UNEVEN_H

#include "system/generate.h"

typedef struct {
    const recipe *wanted;
    int cells[3];
    double cell_side;
    int64_t *line_starts; /* the first serial number in each line of cells along x */
} uneven_lattice;

/* The caller frees line_starts. */
uneven_lattice uneven_lattice_create(const recipe *wanted);

md_system uneven_system(const uneven_lattice *lattice);
atom_record uneven_atom(const uneven_lattice *lattice, int64_t serial);

#endif
