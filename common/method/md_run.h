/* What the run hands to a method's functions. */
#ifndef MDLAB_MD_RUN_H
#define MDLAB_MD_RUN_H

#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"
#include "ledger/phase.h"
#include "ledger/time/work.h"
#include "neighbors/force_matrix.h"

typedef struct md_method md_method;

/* All that a plan may depend on, besides a rank's number and the coordinates. It holds no MPI
 * state, so one process can plan for 32,768 ranks. */
typedef struct {
    const md_method *method;
    periodic_box box;
    int64_t atoms;
    double reach; /* cutoff + skin; at most the shortest side of the box */
    int ranks;
    int grid[3];
    bool newton;
    int variant; /* the value of the method's own option, counted from 0 */

    /* Only once the boxes of a grid have been resized: see domain/grid.h. */
    const double *faces[3]; /* where each box begins, from box.low */
    vec3 thinnest;          /* the least of their sides */
    int resizes, replans;   /* how often; and how often for a new volume, and not for balance */
} md_layout;

/* One rank's share of a run. */
typedef struct {
    md_layout layout;
    int rank;
    atom_set atoms;
    pair_engine pairs;
    bool is_rebuild_step; /* the same on all ranks; the owned atoms are then inside the box */
    int64_t calls_since_rebuild; /* of compute_forces */
    double other_seconds;        /* spent beside the pairs: see run/forces/other_work.c */
} md_run;

/* The block of atoms that a rank starts with. */
static inline int atoms_of_rank(const md_layout *layout, int rank)
{
    return block_size(layout->atoms, layout->ranks, rank);
}

static inline int first_atom_of_rank(const md_layout *layout, int rank)
{
    return (int)block_start(layout->atoms, layout->ranks, rank);
}

#endif
