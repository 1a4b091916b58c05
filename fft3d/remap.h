/* The one communication step of the slab and pencil methods: from any partition of an array to any
 * other. Each rank sends every other the overlap of its old box with that rank's new one. */
#ifndef MDLAB_REMAP_H
#define MDLAB_REMAP_H

#include "fft3d/partition.h"

typedef struct {
    partition from, to;
    int width; /* doubles in a point: 2, or 1 if it is real */
} remapping;

typedef struct remap remap;

/* Arrays are each rank's box, last index fastest. They are the same if no data has to move. */
remap *remap_create(remapping move, void *from, void *to, MPI_Comm comm);
void remap_free(remap *plan);

/* Collective. Backward goes from `to` to `from`. */
void remap_run(remap *plan, fft_direction direction);

/* An array for the `to` side: a new one, or `from` itself if the partitions are the same. */
void *remap_target(remapping move, int rank, void *from);

/* Frees the result of remap_target, unless it was `from`. */
void remap_free_target(void *to, const void *from);

/* Without MPI: one rank's messages. */
void remap_count(remapping move, fft_direction direction, int rank, traffic *sent);

/* The closed form: everything moves but the overlap of each rank's own two boxes. */
fft_cost remap_cost(remapping move);

#endif
