/* What main.c gives cell_list.c, and what it asks of it. */
#ifndef MDLAB_LAB_NEIGHBORS_H
#define MDLAB_LAB_NEIGHBORS_H

#include "base/blocks.h"
#include "base/memory.h"
#include "system/box.h"

/* All the atoms, inside the box. This rank lists the neighbours of atoms first .. end - 1. */
typedef struct {
    periodic_box box;
    const vec3 *x;
    int count, first, end;
} snapshot;

/* Whether the nearest images of two atoms are closer than `radius`. Counts one distance test. */
bool is_within(const snapshot *atoms, int i, int j, double radius);

/* Puts j on the list of i. */
void add_neighbor(int i, int j);

/* Calls add_neighbor once for each of this rank's atoms i, and each other atom within `radius`. */
void list_neighbors(const snapshot *atoms, double radius);

/* How far a list must reach, and whether one made at positions `x_then` may now miss a pair. */
double list_radius(double cutoff, double skin);
bool is_list_stale(const snapshot *atoms, const vec3 *x_then, double skin);

#endif
