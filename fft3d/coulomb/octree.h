/* Space cut into eighths, again and again, until a cell has few charges. */
#ifndef MDLAB_OCTREE_H
#define MDLAB_OCTREE_H

#include "ewald/long_range.h"

typedef struct {
    int first, end; /* its charges */
    int first_child, child_count;
    vec3 centre;   /* of the charges' bounding box */
    double radius; /* of the sphere about that which holds them */
} octree_cell;

/* The root is cell 0, and a cell comes before its children. */
typedef struct {
    octree_cell *cells;
    int cell_count;
    vec3 *x, *field; /* these four are in the tree's order; the field starts at zero */
    double *q;
    int *origin; /* where each charge came from */
} octree;

octree octree_create(const charge_set *charges, int leaf_size);

/* Adds charge times field to the charges' forces, and frees the tree. */
void octree_finish(octree *tree, const charge_set *charges);

#endif
