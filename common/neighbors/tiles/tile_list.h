/* What pair_list.c and pair_forces.c do in other ways when the engine uses tiles. */
#ifndef MDLAB_TILE_LIST_H
#define MDLAB_TILE_LIST_H

#include "neighbors/tiles/clusters.h"

/* Forms the clusters, and lists the tiles that have a pair within reach. */
void search_tiles(pair_engine *engine, pair_list *list, const vec3 *x);

/* Drops the clusters that are in no tile, and their sites. */
void shrink_tiles(const pair_engine *engine, pair_list *list);

/* A thread's share of the list, with no place yet for forces and sums. */
tile_job tiles_of_thread(const pair_engine *engine, const pair_list *list, int thread);

/* Runs the kernel, and adds the forces to the atoms'. */
void add_tile_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f);

/* The two sites of the pair in a lane of a tile. */
static inline int row_site(const cluster_set *clusters, int32_t slot, int lane)
{
    return clusters->sites[slot / CLUSTER].first + slot % CLUSTER + lane / CLUSTER;
}

static inline int column_site(const cluster_set *clusters, int32_t other, int lane)
{
    return clusters->sites[other].first + lane % CLUSTER;
}

#endif
