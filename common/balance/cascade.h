/* The NWChem paper's first balancer. Some pieces of work can be done by either of two ranks: the
 * two that own a pair of subboxes. No MPI here. */
#ifndef MDLAB_CASCADE_H
#define MDLAB_CASCADE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int32_t holder, other; /* the rank that does it now, and the one that could */
    double load;
} shared_work;

/* One round: from the busiest rank down, each hands one piece to its least busy neighbour that can
 * take it, and no rank takes two. Updates the work and the ranks' loads; false if nothing moved. */
bool cascade_round(shared_work *work, int count, double *loads, int ranks);

#endif
